/**
 * What stands round a flight computer on its board. {@link dev.skein.fsw.host.Board} is the whole
 * of it, for a {@code main} of one's own. It uses {@link dev.skein.fsw.host.FlightHost}, the place
 * on the broker, and {@link dev.skein.fsw.host.Onboard}, the thread, recorder and saved state.
 */
package dev.skein.fsw.host;
