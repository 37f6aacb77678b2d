/**
 * Ren and Beard's law: the craft track places in a virtual structure, which slows down for them.
 */
package dev.skein.gnc.control.structure;
