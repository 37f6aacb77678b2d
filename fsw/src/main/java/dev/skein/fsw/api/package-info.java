/** Marks what is public without being offered to users. */
package dev.skein.fsw.api;
