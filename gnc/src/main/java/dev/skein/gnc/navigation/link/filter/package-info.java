/**
 * One link's unscented Kalman filter. Start at {@code LinkFilter}: {@code Acquisition} starts it,
 * and {@code Corrector} updates it behind an innovation gate. {@code FaultIsolation} explains what
 * fails the gate, such as a cycle slip, and {@code LinkSolution} is the result in the formation
 * frame.
 */
package dev.skein.gnc.navigation.link.filter;
