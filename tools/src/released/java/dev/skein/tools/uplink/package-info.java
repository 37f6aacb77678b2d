/**
 * Names of release 0.1.0, kept for code that uses them. The work is done in fsw.uplink and
 * fsw.uplink.
 */
package dev.skein.tools.uplink;
