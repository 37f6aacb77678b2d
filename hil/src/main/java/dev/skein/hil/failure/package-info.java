/**
 * Finds what fails a run whatever its requirements. Start at {@link
 * dev.skein.hil.failure.FailureMonitor}. Collisions and the keep-out are {@code Proximity}'s, which
 * follows each near pair's {@code CloseApproach} from one cycle to the next.
 */
package dev.skein.hil.failure;
