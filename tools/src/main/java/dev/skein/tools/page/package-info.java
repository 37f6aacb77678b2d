/** The shell, style and plots that the report, the console and a campaign's report share. */
package dev.skein.tools.page;
