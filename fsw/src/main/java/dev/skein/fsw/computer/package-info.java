/**
 * One flight computer, seen from outside: a frame in, a frame out, a power line, and a digest of
 * all that it commanded.
 */
package dev.skein.fsw.computer;
