package dev.skein.hil.orbit;

import static dev.skein.hil.bench.Rig.assertNear;
import static dev.skein.hil.bench.Scenarios.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ephemerides with uneven steps, burns, padding and damage. Each is of an exact Kepler orbit. */
class OemTest {
  private static final Vector3D AFTER_BURN = new Vector3D(-2401.290530, 4747.078125, 5365.147697);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "uneven.oem, 00:10:00, 5586073.05, 2795148.20, 3159076.50",
    "burn.oem, 00:05:30, 6561619.49, 1615605.69, 1825957.56",
    "two.oem, 00:05:30, 6561619.49, 1615605.69, 1825957.56",
    "burn.oem, 00:04:40, 6683532.23, 1378837.81, 1558362.49"
  })
  void meetsKeplersSolution(String file, String time, double x, double y, double z) {
    Readings.Reading read = at(Readings.sample(file), time);
    assertNear(new Vector3D(x, y, z), read.position(), 0.02);
    assertEquals(List.of(), read.warnings());
  }

  @ParameterizedTest
  @CsvSource({"burn.oem", "two.oem"})
  void atABurnTheStateIsTheOneAfter(String file) {
    assertNear(AFTER_BURN, at(Readings.sample(file), "00:05:00").velocity(), 1e-9);
  }

  @Test
  void aFileMayRunBackward() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(Readings.sample("burn.oem")));
    Collections.reverse(lines.subList(lines.indexOf("META_STOP") + 1, lines.size()));
    Path backward = Files.write(folder.resolve("backward.oem"), lines);
    assertNear(AFTER_BURN, at(backward, "00:05:00").velocity(), 1e-9);
  }

  @Test
  void aBurnBetweenStatesIsFoundAndWarnedOf() throws IOException {
    Readings.Reading read = at(Readings.edited(folder, "burn.oem", ".*T00:05.*\n", ""), "00:05:30");
    assertNear(new Vector3D(6561619.49, 1615605.69, 1825957.56), read.position(), 0.02);
    read.assertWarned("Is there a burn between them?");
  }

  @Test
  void aMistypedStateIsWarnedOf() throws IOException {
    at(Readings.edited(folder, "burn.oem", "6941.511", "6941.611"), "00:02:10")
        .assertWarned("gravity does not join them");
  }

  @Test
  void aCutNumberIsWarnedOfWhereItIsUsed() {
    Path cut = Readings.sample("cut.oem");
    assertNear(new Vector3D(6683532.23, 1378837.81, 1558362.49), at(cut, "00:04:40").position(), 1);
    at(cut, "00:04:40").assertWarned(":18: the last number, '5.', may be cut short");
    at(cut, "00:05:00").assertWarned("may be cut short");
    assertEquals(List.of(), at(cut, "00:03:40").warnings());
  }

  @ParameterizedTest
  @CsvSource({"5.358046725, false", "5.358046725e+00, true"})
  void aFileCutAnywhereInItsLastNumberIsNeverWrongInSilence(String number, boolean exponents)
      throws IOException {
    String text = Files.readString(Readings.sample("cut.oem"));
    String head = text.substring(0, text.length() - 2);
    for (int length = 1; length <= number.length(); length++) {
      Path cut = folder.resolve("cut.oem");
      Files.writeString(
          cut,
          (exponents ? head.replace("5.462920686", "5.462920686e+00") : head)
              + number.substring(0, length));
      if (number.substring(0, length).matches(".*[e+]")) {
        assertRefused("is not a number", () -> at(cut, "00:05:00"));
      } else if (at(cut, "00:05:00").warnings().isEmpty()) {
        assertEquals(5358.046725, at(cut, "00:05:00").velocity().getZ(), 1e-3);
      }
    }
  }

  @Test
  void anOpmsCutNumberIsWarnedOf() throws IOException {
    Readings.read(Readings.edited(folder, "circle.opm", "(?s)(Z_DOT\\s*=\\s*\\d\\.\\d).*", "$1"))
        .assertWarned("may be cut short");
  }

  @Test
  void onlyTheUseableSpanIsUsed() {
    Path file = Readings.sample("useable.oem");
    assertEquals(Instant.parse("2026-03-01T00:03:00Z"), Readings.read(file).epoch());
    for (String time : List.of("00:02:59", "00:09:30")) {
      assertRefused(
          "useable only from 2026-03-01T00:03:00Z to 2026-03-01T00:07:00Z", () -> at(file, time));
    }
  }

  @Test
  void aFirstStateInALeapSecondStartsAtMidnight() {
    Readings.Reading read = Readings.read(Readings.sample("leap.oem"));
    assertEquals(Instant.parse("2017-01-01T00:00:00Z"), read.epoch());
    Vector3D first = new Vector3D(6941511.731, 598327.973, 676230.275);
    Vector3D velocity = new Vector3D(-973.445361, 4958.222609, 5603.783193);
    Vector3D fall = first.normalize().scalarMultiply(-3.986e14 / first.getNormSq() / 2);
    assertNear(first.add(velocity).add(fall), read.position(), 0.01);
    assertRefused("runs from", () -> at(Readings.sample("leap.oem"), "00:00:00"));
  }

  private static Readings.Reading at(Path file, String time) {
    return Readings.read(file, "", "2026-03-01T" + time + "Z");
  }
}
