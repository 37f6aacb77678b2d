/** Finds messages in a device's stream of bytes, with no allocation. */
package dev.skein.fsw.framing;
