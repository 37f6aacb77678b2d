package dev.skein.hil.environment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.hil.almanac.Almanac;
import java.time.Instant;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.models.earth.atmosphere.HarrisPriester;
import org.orekit.time.AbsoluteDate;

class SharedAtmosphereTest {
  @Test
  void givesOrekitsOwnBits() {
    Almanac almanac = new Almanac(Optional.empty());
    Atmosphere shared = new SharedAtmosphere(almanac.sun(false), almanac.earth());
    Atmosphere plain = new HarrisPriester(almanac.sun(false), almanac.earth());
    AbsoluteDate epoch = almanac.date(Instant.parse("2026-03-18T00:00:00Z"));
    Frame frame = almanac.eme2000();
    for (int i = 0; i < 60; i++) {
      // Three craft in turn, each at the middle and the end of a second.
      AbsoluteDate date = epoch.shiftedBy(Math.floorDiv(i, 6) + 0.5 * (1 + i % 2));
      Vector3D at = new Vector3D(0.1 * i, 0.02 * i).scalarMultiply(6.8e6);
      assertEquals(plain.getDensity(date, at, frame), shared.getDensity(date, at, frame));
      assertEquals(plain.getVelocity(date, at, frame), shared.getVelocity(date, at, frame));
    }
  }
}
