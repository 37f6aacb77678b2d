/**
 * What the two ends of a link send each other. Start at {@code LinkHalf}, one end's measurements,
 * attitude and thrust at an epoch; {@code SharedEstimate} is the host's answer. {@code
 * ThrustIntegrator} keeps the thrust totals that a half carries, and {@code Repeater} sends each
 * message a few times.
 */
package dev.skein.gnc.navigation.link.message;
