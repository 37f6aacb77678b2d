/** Bae and Kim's law: feedback linearisation of position and attitude, coupled round a ring. */
package dev.skein.gnc.control.ring;
