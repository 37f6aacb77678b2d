/** Closed forms of motion in orbit, and mean elements. */
package dev.skein.gnc.dynamics;
