/**
 * The flight software as a whole: which laws and plugins there are, and how one computer is wired.
 */
package dev.skein.gnc.computer;
