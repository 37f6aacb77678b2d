/**
 * The one way of reading JSON, which gives a tree of settings for keys to type, and of writing it.
 * Both stream, since binding takes a board far longer to start.
 */
package dev.skein.fsw.json;
