/** The part of a scenario that only the bench may know: seed, orbit, starting states and faults. */
package dev.skein.hil.setup;
