package dev.skein.gnc.computer;

import dev.skein.fsw.settings.Section;
import dev.skein.gnc.actuation.AttitudeController;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Groups;

/**
 * Makes a craft's attitude controller, afresh at each boot. An {@link Extension} that also
 * implements this replaces the built-in one, in a scenario that names it.
 */
@FunctionalInterface
public interface AttitudeControllerFactory {
  /** The computer adds the result to its group. Add only what else it needs, such as a driver. */
  AttitudeController attitudeController(Craft craft, Section settings, Groups groups);
}
