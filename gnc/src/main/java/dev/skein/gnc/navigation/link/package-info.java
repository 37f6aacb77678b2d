/**
 * Relative navigation on the AFF sensor. One end of each link, the host, runs its filter. The
 * other, the guest, sends its half of each epoch's measurements and gets the estimate back.
 *
 * <p>This package is the flight component and its protocol. Start at {@code LinkNavigator}, which
 * keeps a {@code HostEnd} or a {@code GuestEnd} for each neighbour; {@code EpochSequencer} pairs
 * the halves and steps the filter. Each part below uses only those before it:
 *
 * <ol>
 *   <li>{@code message}: what the two ends send each other;
 *   <li>{@code model}: the state, its motion and what the sensor reads in it;
 *   <li>{@code ambiguity}: the whole wavelengths in each carrier phase;
 *   <li>{@code filter}: acquisition, the gated update and fault isolation.
 * </ol>
 */
package dev.skein.gnc.navigation.link;
