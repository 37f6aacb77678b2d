package dev.skein.gnc.computer;

import dev.skein.fsw.component.Topology;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.Signals;

/**
 * Components from a plugin. They fly on every craft of a scenario that names this extension under
 * {@code components}. Found by {@link java.util.ServiceLoader}.
 *
 * <p>One that is also an {@link AttitudeEstimatorFactory}, an {@link AttitudeControllerFactory} or
 * a {@link RelativeNavigationFactory} replaces that part.
 */
public interface Extension {
  String name();

  /** Its own keys, under {@code components.<name>}. */
  Keys keys();

  /** Adds components, which run after the built-in ones of their group, and wires them. */
  void install(
      Craft craft, Section settings, Groups groups, Topology.Builder topology, Signals signals);
}
