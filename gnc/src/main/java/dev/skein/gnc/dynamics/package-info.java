/** Closed forms of relative motion in orbit. */
package dev.skein.gnc.dynamics;
