package dev.skein.hil.device;

import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;

/**
 * A sensor or actuator from a plugin, as the bench sees it. Every craft of a scenario that names it
 * under {@code devices} gets one. Found by {@link java.util.ServiceLoader}.
 */
public interface DeviceType {
  String name();

  /** Its own keys, under {@code devices.<name>}. The flight side never sees them. */
  Keys keys();

  /**
   * Makes one craft's model, at the start of a run. Runs of a campaign call this at the same time.
   */
  DeviceModel create(Mount mount, Section settings);
}
