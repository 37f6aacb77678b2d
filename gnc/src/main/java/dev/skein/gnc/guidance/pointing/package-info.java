/** Which attitude a craft is to hold, when that is not the one its law asks for. */
package dev.skein.gnc.guidance.pointing;
