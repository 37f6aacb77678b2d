/**
 * Mean relative orbital elements, and how drift and burns change them (D'Amico, Autonomous
 * Formation Flying in Low Earth Orbit, 2010, chapter 2). {@code gnc.dynamics} finds them from a
 * state.
 */
package dev.skein.gnc.elements;
