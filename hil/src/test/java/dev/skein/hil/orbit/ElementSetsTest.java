package dev.skein.hil.orbit;

import static dev.skein.hil.bench.Rig.assertNear;
import static dev.skein.hil.bench.Scenarios.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TLEs and OMMs. The OMM samples hold the elements of pair.tle, laid out as CelesTrak does. */
class ElementSetsTest {
  private static final String LATER = "2026-02-04T00:00:00Z";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"trio.omm", "trio.omm.xml", "trio.omm.json", "trio.omm.csv"})
  void anOmmGivesTheStateOfItsTle(String name) {
    Path file = Readings.sample(name);
    assertLikeTle("90001", file, "sample one");
    for (String object : List.of("799500002", "2026-900B", "270003")) {
      assertLikeTle("26900B", file, object);
    }
    assertRefused("'SAMPLE TWO' or '799500002', '270003'", () -> Readings.read(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          trio.omm | '(?m)^(CENTER|REF_|TIME_|MEAN_EL).*' | ''
          trio.omm | 97.5 | 97.5 [deg]
          trio.omm | (?s)(\\n)(OBJECT_NAME.*?SGP4) | $1META_START$1$2$1META_STOP
          trio.omm | ' += ?' | '\t=\t'
          trio.omm.xml | <REF_FRAME>TEME | <REF_FRAME>
          trio.omm.json | (?<=":)([-0-9.e]+) | "$1"
          trio.omm.json | "EPOCH" | "DECAY_DATE":null,"TAGS":[{"EPOCH":1}],"EPOCH"
          trio.omm.json | (?s)^.(.*?}).* | $1
          trio.omm.csv | ([^,\\n]+) | "$1"
          trio.omm.csv | (?m)^(?=.) | CCSDS_OMM_VERS,
          trio.omm.csv | SAMPLE ONE | "SAMPLE, ""ONE""\"
          trio.omm.csv | , | ;
          trio.omm.csv | 0,U,90001 | 0.0,U,90001.0
          trio.omm.csv | (?s)^(.*)$ | $1$1
          """)
  void anotherSpellingGivesTheSameState(String file, String pattern, String replacement)
      throws IOException {
    assertLikeTle("90001", Readings.edited(folder, file, pattern, replacement), "90001");
  }

  @Test
  void aSpreadsheetsTitleAndDecimalCommasAreRead() throws IOException {
    String text = Files.readString(Readings.sample("trio.omm.csv"));
    Path saved = folder.resolve("saved.csv");
    Files.writeString(saved, "My fleet\n" + text.replace(',', ';').replace(";15.2;", ";15,2;"));
    assertLikeTle("90001", saved, "90001");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          trio.omm | SGP/SGP4 | DSST | :10: these elements are for 'DSST'
          trio.omm.xml | >SGP4 | >SGP4-XP | are for 'SGP4-XP'
          trio.omm.json | TYPE":0 | TYPE":4 | are for SGP4-XP (ephemeris type 4)
          trio.omm | TEME | GCRF | are in TEME, not 'GCRF'
          trio.omm | EARTH | MOON | the centre is 'MOON'
          trio.omm | BSTAR.* | '' | BSTAR is missing
          trio.omm | 97.5 | 1.7 [rad] | the unit 'rad' should be deg
          trio.omm.csv | ,.0002 | ,2 | :2: ECCENTRICITY is '2'
          trio.omm.csv | ,15.2 | ,17.5 | at this set's own epoch
          trio.omm.csv | (?s)E-4,.5E-5,0.$ | '' | :4: has 15 cells, and the header 17
          trio.omm.csv | SAMPLE TWO | SAMPLE, TWO | :3: has 18 cells
          trio.omm.csv | SAMPLE TWO | "SAMPLE | is not well-formed CSV
          trio.omm.csv | (?s)\\n.* | '' | holds no element set
          trio.omm.csv | (?s).+ | No GP data found | it begins 'No GP data found'
          trio.omm.json | }] | '' | is not well-formed JSON
          trio.omm.json | (?s).+ | [] | holds no element set
          """)
  void refusesWithTheLineAndCause(String file, String pattern, String replacement, String message)
      throws IOException {
    Path broken = Readings.edited(folder, file, pattern, replacement);
    assertRefused(message, () -> Readings.read(broken, "90001", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "trio.omm, (?s)E-4\\n.*",
    "trio.omm.csv, '(?s),MEAN_MOTION_DOT,MEAN_MOTION_DDOT|E-4,.*'"
  })
  void aNumberThatEndsTheFileMayBeCut(String file, String pattern) throws IOException {
    Readings.read(Readings.edited(folder, file, pattern, "")).assertWarned("'.25', may be cut");
  }

  @ParameterizedTest
  @ValueSource(strings = {"100123", "A0123", "newsat", "2026-001A"})
  void findsAnAlpha5Number(String object) {
    Path file = Readings.sample("alpha5.tle");
    assertEquals(Readings.read(file), Readings.read(file, object, ""));
  }

  @ParameterizedTest
  @CsvSource({"xp.tle, are for SGP4-XP", "retro.tle, SGP4 is singular at an inclination of 180"})
  void refusesWhatSgp4CannotFly(String file, String message) {
    assertRefused(message, () -> Readings.read(Readings.sample(file)));
  }

  /** SGP4 itself brings these back above the surface, and far out into space. */
  @ParameterizedTest
  @CsvSource({
    "0.05, 2026-03-01, has decayed",
    "0.05, 2026-04-15, has decayed",
    "0.05, 2036-01-01, has decayed",
    "0.05, 2025-11-01, by SGP4",
    "-0.05, 2026-06-01, by SGP4"
  })
  void refusesAnyEpochBeyondTheOrbitsLife(String drag, String epoch, String message)
      throws IOException {
    Path low = Readings.edited(folder, "trio.omm.csv", "15\\.2(,.*,)\\.25E-4", "15.9$1 " + drag);
    assertEquals(List.of(), Readings.read(low, "90001", "2026-02-02").warnings());
    assertRefused(message, () -> Readings.read(low, "90001", epoch));
  }

  private static void assertLikeTle(String tleObject, Path file, String object) {
    Readings.Reading tle = Readings.read(Readings.sample("pair.tle"), tleObject, LATER);
    Readings.Reading omm = Readings.read(file, object, LATER);
    assertNear(tle.position(), omm.position(), 1e-4);
    assertNear(tle.velocity(), omm.velocity(), 1e-7);
    assertEquals(List.of(), omm.warnings());
  }
}
