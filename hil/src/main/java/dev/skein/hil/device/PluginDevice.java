package dev.skein.hil.device;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Section;

/** A plugin's device that a scenario names, with its settings. */
@Internal
public record PluginDevice(DeviceType type, Section settings) {}
