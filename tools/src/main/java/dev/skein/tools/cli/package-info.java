/**
 * The command line. Each command is a class named for it; results go to standard output, and all
 * else to standard error.
 */
package dev.skein.tools.cli;
