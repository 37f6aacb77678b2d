/**
 * All that a flight computer is told before it flies. It holds no truth, seed, starting state or
 * fault.
 */
package dev.skein.gnc.configuration;
