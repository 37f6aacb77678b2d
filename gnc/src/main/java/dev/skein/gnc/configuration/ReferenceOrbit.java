package dev.skein.gnc.configuration;

import dev.skein.fsw.math.Vec3;

/** The unforced point that the formation frame follows when no craft flies free, at time 0. */
public record ReferenceOrbit(Vec3 positionEci, Vec3 velocityEci) {}
