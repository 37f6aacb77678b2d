/**
 * Recordings: everything that went into one computer and came out of it, in an append-only file
 * that is enough to run it again.
 */
package dev.skein.fsw.record;
