package dev.skein.fsw.telemetry;

/** A telemetry channel's declaration. */
public record ChannelSpec(String name, String unit, String description) {}
