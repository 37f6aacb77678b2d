/**
 * A live page for a run on a broker. Telemetry goes into fixed rings, and browsers ask for copies
 * when they are ready, so no browser can hold anything up.
 */
package dev.skein.tools.console;
