/** What a run leaves behind: its folder, its CSV files, its summary and its closing table. */
package dev.skein.tools.results;
