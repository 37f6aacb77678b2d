package dev.skein.hil.environment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.hil.bench.Scenarios;
import dev.skein.hil.setup.BenchConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider.NormalizedSphericalHarmonics;
import org.orekit.time.AbsoluteDate;

class GravityFileTest {
  private static final Path SAMPLES = Scenarios.samples().resolve("gravity");

  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"preamble.gfc", "meantide.gfc", "four.egm"})
  void readsWhatTheFormatsAllow(String file) {
    assertTerms(read(SAMPLES.resolve(file)));
  }

  @ParameterizedTest
  @CsvSource({
    "preamble.gfc, begin_of_head, norm and radius are given below",
    "preamble.gfc, errors no, errors no (none are known)",
    "four.egm, -4.841600e-04 0.000000e.00, -48416e-8 0",
    "four.egm, ^, 'A title\n'",
    "four.egm, e, D",
    "expired.gfc, 20250101, 20500101"
  })
  void anotherSpellingGivesTheSameField(String file, String pattern, String replacement)
      throws IOException {
    assertTerms(read(edited(file, pattern, replacement)));
  }

  @Test
  void refusesAnEpochOutsideATermsSpan() throws IOException {
    String message = "outside the span of its term of degree 2 and order 0";
    Scenarios.assertRefused(
        message + ", which is given from 2018-01-01 to 2025-01-01",
        () -> read(SAMPLES.resolve("expired.gfc")));
    Path othersHold = edited("expired.gfc", "gfc (2 2 .*)", "gfct $1 20180101.0000 20500101.0000");
    Scenarios.assertRefused(message, () -> read(othersHold));
  }

  @ParameterizedTest
  @CsvSource({
    "no-c20.egm, ^., '', so the Earth has no J2",
    "four.egm, -4.841600e-04, -1.08263e-3, its J2 is not the Earth's",
    "four.egm, -1.4.*\\n, -0.0, may be cut short",
    "meantide.gfc, -1.4.*\\n, -0., may be cut short"
  })
  void warnsOfAFieldThatIsNotWhole(String file, String pattern, String replacement, String message)
      throws IOException {
    read(edited(file, pattern, replacement));
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(message), warnings::toString);
  }

  @Test
  void onlyTheEarthIsACentralBody() {
    String moon = "environment: {mu_m3ps2: 4.9028e12}, orbit: {radius_m: ";
    String message = "only the Earth can be the central body";
    Scenarios.assertRefused(message, () -> Scenarios.read(moon + "1838000}"));
    Scenarios.read(moon + "7e6}", folder, warnings);
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(message), warnings::toString);
  }

  private void assertTerms(BenchConfiguration read) {
    NormalizedSphericalHarmonics terms =
        read.environment().field().orElseThrow().onDate(AbsoluteDate.ARBITRARY_EPOCH);
    assertEquals(-4.8416e-4, terms.getNormalizedCnm(2, 0), 1e-18);
    assertEquals(2.439e-6, terms.getNormalizedCnm(2, 2), 1e-20);
    assertEquals(-1.4e-6, terms.getNormalizedSnm(2, 2), 1e-20);
    assertEquals(List.of(), warnings);
  }

  private BenchConfiguration read(Path file) {
    return Scenarios.read(
        Scenarios.LEO + ", environment: {gravity: {file: '" + file + "'}}", folder, warnings);
  }

  private Path edited(String sample, String pattern, String replacement) throws IOException {
    String clean = Files.readString(SAMPLES.resolve(sample));
    String changed = clean.replaceAll(pattern, replacement);
    assertNotEquals(clean, changed);
    return Files.writeString(folder.resolve(sample), changed);
  }
}
