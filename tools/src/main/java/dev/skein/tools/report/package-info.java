/**
 * A run's report.html. A run feeds it as it flies, and a folder's files can feed it again later;
 * either way it keeps a fixed amount, so the page stays under 5 MB.
 */
package dev.skein.tools.report;
