package dev.skein.hil.orbit;

import dev.skein.hil.environment.Gravity;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** What an orbit file says of one object. */
interface Ephemeris {
  AbsoluteDate firstEpoch();

  /** In EME2000. A file that has one state only is carried to the date under {@code gravity}. */
  PVCoordinates stateAt(AbsoluteDate date, Gravity gravity);
}
