package dev.skein.hil.environment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.hil.almanac.Almanac;
import java.time.Instant;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.Atmosphere;
import org.orekit.models.earth.atmosphere.HarrisPriester;
import org.orekit.time.AbsoluteDate;

class SharedAtmosphereTest {
  @Test
  void itIsOrekitsAtmosphereToAPartInAHundredThousand() {
    Almanac almanac = new Almanac(Optional.empty());
    AbsoluteDate epoch = almanac.date(Instant.parse("2026-03-18T00:00:00Z"));
    Atmosphere shared = new SharedAtmosphere(almanac.sun(false), almanac.earth(), epoch);
    Atmosphere plain = new HarrisPriester(almanac.sun(false), almanac.earth());
    Frame frame = almanac.eme2000();
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      AbsoluteDate date = epoch.shiftedBy(random.nextDouble(3000));
      Vector3D at =
          new Vector3D(random.nextDouble(2 * Math.PI), random.nextDouble(-1.57, 1.57))
              .scalarMultiply(random.nextDouble(6.55e6, 7.3e6));
      assertEquals(1, shared.getDensity(date, at, frame) / plain.getDensity(date, at, frame), 1e-5);
      Vector3D wind = plain.getVelocity(date, at, frame);
      assertEquals(0, wind.distance(shared.getVelocity(date, at, frame)), 1e-5);
    }
  }
}
