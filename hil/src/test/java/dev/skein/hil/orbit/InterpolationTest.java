package dev.skein.hil.orbit;

import static dev.skein.hil.bench.Scenarios.MU;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.hil.almanac.Almanac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** Writes Kepler's exact solution as OEM, with random steps, gaps, segments, burns and digits. */
class InterpolationTest {
  private static final Instant START = Instant.parse("2026-03-01T00:00:00Z");
  private static final Frame EME2000 = new Almanac(Optional.empty()).eme2000();
  private static final long SECOND = 1_000_000;
  private static final int STARTS_PER_FILE = 5;

  @Property(tries = 150, seed = "10", shrinking = ShrinkingMode.OFF)
  void aStartIsWithinFiveMetresOrSaysThatItMayNotBe(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    RandomOem oem = new RandomOem(random);
    Path file = Files.writeString(Files.createTempFile("random", ".oem"), oem.text);
    try {
      for (int i = 0; i < STARTS_PER_FILE; i++) {
        check(oem, file, oem.anyTime(), "seed " + seed);
      }
    } finally {
      Files.delete(file);
    }
  }

  @Example
  void markedBurnsNearbyDoNotHideAnUnmarkedOne() throws IOException {
    aStartIsWithinFiveMetresOrSaysThatItMayNotBe(750030017326360L);
  }

  private static void check(RandomOem oem, Path file, long time, String trial) {
    String where = trial + " at " + instant(time);
    Optional<Span> span = oem.spans.stream().filter(s -> s.holds(time)).reduce((a, b) -> b);
    Readings.Reading read;
    try {
      read = Readings.read(file, "", instant(time).toString());
    } catch (SettingsException refusal) {
      assertFalse(span.isPresent(), where + ": " + refusal.getMessage());
      return;
    }
    assertTrue(span.isPresent(), where + " is in no segment");
    PVCoordinates truth = oem.truth(time);
    double error = truth.getPosition().distance(read.position());
    String result = where + " is " + error + " m off, with " + read.warnings();
    if (span.get().longestStep() <= 300 * SECOND) {
      assertTrue(error < 5, result);
      if (!oem.hidesABurn) {
        assertEquals(List.of(), read.warnings(), where);
        assertEquals(0, truth.getVelocity().distance(read.velocity()), 0.01, where);
      }
    } else {
      assertTrue(error < 5 || !read.warnings().isEmpty(), result);
    }
  }

  private static Instant instant(long microseconds) {
    return START.plusNanos(1000 * microseconds);
  }

  /** A segment. All times are microseconds from the start. */
  private record Span(long from, long to, long longestStep) {
    boolean holds(long time) {
      return from <= time && time <= to;
    }
  }

  private static final class RandomOem {
    private final Random random;
    private final StringBuilder text = new StringBuilder("CCSDS_OEM_VERS = 2.0\n");
    private final List<Span> spans = new ArrayList<>();
    private final List<Long> times = new ArrayList<>();

    /** The orbit from each burn on. */
    private final NavigableMap<Long, Orbit> orbits = new TreeMap<>();

    private final String stateFormat;

    /** Whether it has burns that are marked by neither a repeated epoch nor a new segment. */
    private final boolean hidesABurn;

    private long now;

    RandomOem(Random random) {
      this.random = random;
      int decimals = 3 + random.nextInt(7);
      stateFormat =
          (" %." + decimals + "f").repeat(3) + (" %." + (decimals + 3) + "f").repeat(3) + "\n";
      hidesABurn = random.nextInt(3) == 0;
      orbits.put(0L, anyOrbit());
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        now += random.nextInt(3) == 0 ? random.nextInt(600) * SECOND : 0;
        if (random.nextBoolean()) {
          burn(now);
        }
        writeSegment();
      }
    }

    /** Half start just before perigee, where an eccentric orbit bends most. */
    private Orbit anyOrbit() {
      double perigee = 6.55e6 + (random.nextInt(4) == 0 ? 36e6 : 1e6) * random.nextDouble();
      double e = (random.nextBoolean() ? 0.02 : 0.9) * random.nextDouble();
      return new KeplerianOrbit(
          perigee / (1 - e),
          e,
          Math.PI * random.nextDouble(),
          7 * random.nextDouble(),
          7 * random.nextDouble(),
          (random.nextBoolean() ? -1.5 : 7) * random.nextDouble(),
          PositionAngleType.TRUE,
          EME2000,
          AbsoluteDate.ARBITRARY_EPOCH,
          MU);
    }

    private void writeSegment() {
      text.append("META_START\nOBJECT_NAME = A\nCENTER_NAME = EARTH\nREF_FRAME = EME2000\n")
          .append("TIME_SYSTEM = UTC\nSTART_TIME = " + instant(now) + "\nMETA_STOP\n");
      long from = now;
      long longest = 0;
      boolean gapped = random.nextInt(4) == 0;
      long step = anyStep(gapped);
      writeState();
      for (int left = 1 + random.nextInt(12); left > 0; left--) {
        step = random.nextBoolean() ? step : anyStep(gapped);
        longest = Math.max(longest, step);
        now += step;
        if (hidesABurn && random.nextInt(4) == 0) {
          burn(random.nextBoolean() ? now : now - (long) (step * random.nextDouble()));
        }
        writeState();
        if (random.nextInt(6) == 0 && !orbits.containsKey(now)) {
          burn(now);
          writeState();
        }
      }
      spans.add(new Span(from, now, longest));
    }

    private long anyStep(boolean gapped) {
      double seconds =
          switch (random.nextInt(5)) {
            case 0 -> Math.pow(10, -4 + 5 * random.nextDouble());
            case 1 -> 300;
            case 2 -> gapped ? 300 * Math.pow(40, random.nextDouble()) : 60;
            default -> 1 + 299 * random.nextDouble();
          };
      return (long) (seconds * SECOND);
    }

    /** From 1 cm/s to 30 m/s. */
    private void burn(long time) {
      Vector3D direction = new Vector3D(7 * random.nextDouble(), 3 * random.nextDouble() - 1.5);
      PVCoordinates before = truth(time);
      Vector3D velocity =
          before.getVelocity().add(0.01 * Math.pow(3000, random.nextDouble()), direction);
      PVCoordinates after = new PVCoordinates(before.getPosition(), velocity);
      orbits.put(time, new CartesianOrbit(after, EME2000, AbsoluteDate.ARBITRARY_EPOCH, MU));
    }

    private void writeState() {
      times.add(now);
      Vector3D r = truth(now).getPosition().scalarMultiply(1e-3);
      Vector3D v = truth(now).getVelocity().scalarMultiply(1e-3);
      text.append(instant(now))
          .append(
              String.format(
                  Locale.ROOT,
                  stateFormat,
                  r.getX(),
                  r.getY(),
                  r.getZ(),
                  v.getX(),
                  v.getY(),
                  v.getZ()));
    }

    PVCoordinates truth(long time) {
      Map.Entry<Long, Orbit> since = Objects.requireNonNull(orbits.floorEntry(time));
      return since.getValue().shiftedBy((time - since.getKey()) / 1e6).getPVCoordinates();
    }

    /** On a state, or between two, however near together they are. */
    long anyTime() {
      int index = random.nextInt(times.size() - 1);
      double part = random.nextInt(6) == 0 ? 0 : random.nextDouble();
      return times.get(index) + (long) (part * (times.get(index + 1) - times.get(index)));
    }
  }
}
