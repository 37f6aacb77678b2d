/**
 * Passes CCSDS packets between a run on a broker and a ground system, over UDP. Start at Gateway,
 * which follows runs and has a GroundPort, a TelemetryRelay and a CommandRelay for each craft.
 */
package dev.skein.tools.gateway;
