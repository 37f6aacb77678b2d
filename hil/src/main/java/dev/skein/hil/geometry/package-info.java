/**
 * The bench's own vectors and rotations. They share no arithmetic with the flight side's, so that a
 * wrong sign there cannot cancel itself here. All work in place.
 */
package dev.skein.hil.geometry;
