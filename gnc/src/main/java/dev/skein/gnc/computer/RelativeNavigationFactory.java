package dev.skein.gnc.computer;

import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.navigation.formation.RelativeNavigation;
import dev.skein.gnc.signal.Groups;

/**
 * Makes a craft's relative navigation, afresh at each boot. An {@link Extension} that also
 * implements this replaces the built-in one, in a scenario that names it.
 */
@FunctionalInterface
public interface RelativeNavigationFactory {
  /** Adds its drivers to the sensing group, and its filters to the navigation group. */
  RelativeNavigation relativeNavigation(Craft craft, Section settings, Groups groups);
}
