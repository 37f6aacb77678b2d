/**
 * What a computer remembers across a restart within one run. {@link
 * dev.skein.fsw.memory.SavedMemory} is the content, and the other classes keep it on disk.
 */
package dev.skein.fsw.memory;
