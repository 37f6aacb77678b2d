package dev.skein.gnc.computer;

import dev.skein.fsw.settings.Section;
import dev.skein.gnc.attitude.AttitudeEstimator;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Groups;

/**
 * Makes a craft's attitude estimator, afresh at each boot. An {@link Extension} that also
 * implements this replaces the built-in one, in a scenario that names it.
 */
@FunctionalInterface
public interface AttitudeEstimatorFactory {
  /** The computer adds the result to its group. Add only what else it needs, such as a driver. */
  AttitudeEstimator attitudeEstimator(Craft craft, Section settings, Groups groups);
}
