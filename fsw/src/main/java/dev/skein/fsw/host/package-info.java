/** What stands round a flight computer on its board. */
package dev.skein.fsw.host;
