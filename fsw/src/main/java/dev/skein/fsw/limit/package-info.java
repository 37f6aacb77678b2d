/**
 * Limits on channels, and the keys that set them. The executive checks them in each cycle, and the
 * dictionary lists them.
 */
package dev.skein.fsw.limit;
