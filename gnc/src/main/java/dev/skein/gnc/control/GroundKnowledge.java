package dev.skein.gnc.control;

import dev.skein.gnc.configuration.ReferenceOrbit;
import java.util.Optional;

/**
 * What the ground knows when it checks a law, and the flight side is never told.
 *
 * @param crosslinkDelay in seconds, on top of one cycle
 * @param orbit of the formation frame's origin at time 0; empty in deep space
 */
public record GroundKnowledge(double crosslinkDelay, Optional<ReferenceOrbit> orbit) {}
