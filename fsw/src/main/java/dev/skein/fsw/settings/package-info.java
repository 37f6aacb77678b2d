/**
 * Typed settings. A key is declared once, with its type, range, default and meaning; reading, error
 * messages and the schema follow from that. Nothing here knows a file format.
 */
package dev.skein.fsw.settings;
