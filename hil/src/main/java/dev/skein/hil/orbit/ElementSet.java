package dev.skein.hil.orbit;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.hil.almanac.Sources;
import org.orekit.propagation.analytical.tle.TLE;

/** SGP4's mean elements for one object at one epoch, as a TLE or an OMM gives them. */
interface ElementSet extends Catalogue.Item {
  Place place();

  /** Only the chosen object's sets are parsed, so a flaw in another's does no harm. */
  TLE parse(Sources sources);

  /** Type 0 is what is published; 2 and 3 are the old numbers of SGP4 and its deep-space half. */
  static void requireSgp4(String ephemerisType, Place place) {
    String theory =
        switch (ephemerisType) {
          case "", "0", "2", "3", "SGP4" -> "";
          case "1" -> "SGP";
          case "4" -> "SGP4-XP";
          case "5" -> "SDP8";
          case "6" -> "special perturbations";
          default -> "an unknown theory";
        };
    if (!theory.isEmpty()) {
      throw notSgp4(theory + " (ephemeris type " + Spelling.printable(ephemerisType) + ")", place);
    }
  }

  static SettingsException notSgp4(String theory, Place place) {
    return place.error(
        "these elements are for "
            + theory
            + ", and only SGP4's can be flown; use an SGP4 set, an OEM or an OPM");
  }
}
