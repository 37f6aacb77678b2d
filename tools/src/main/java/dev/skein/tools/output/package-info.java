/**
 * Keeps users' files safe from the commands that write results. {@link
 * dev.skein.tools.output.OutputFolder} is the way in, and docs/output-folders.md has the rules.
 */
package dev.skein.tools.output;
