/**
 * A bench's host, for any plant. {@link dev.skein.hil.host.Session} flies a {@link
 * dev.skein.hil.host.RunPlan} over any link and in either time mode, and {@link
 * dev.skein.hil.host.Simulation} is the short way in memory. Beneath them, {@code Rig} steps the
 * plant, a {@code Port} ends each link, and {@code BenchHost} holds the place on the broker.
 */
package dev.skein.hil.host;
