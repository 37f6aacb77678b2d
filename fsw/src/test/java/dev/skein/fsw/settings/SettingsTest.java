package dev.skein.fsw.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final Place HERE = new Place("a.yaml", 3, "key");

  private static String refusal(Type<?> type, String text) {
    return assertThrows(SettingsException.class, () -> type.read(new Node.Scalar(text, HERE)))
        .getMessage();
  }

  @Property(seed = "1")
  void anyNumberReadsBackToTheSameBits(@ForAll long seed) {
    Random random = new Random(seed);
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 28));
    for (double number : new double[] {value, Math.rint(value)}) {
      assertEquals(number, Type.NUMBER.read(Node.of(number)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1e-6,0.000001",
    "1.75e8,175000000",
    "+.5,0.5",
    "010,10",
    "6_978_137,6978137",
    "\u22123.,-3"
  })
  void numbersReadAsMeant(String text, double expected) {
    assertEquals(expected, Type.NUMBER.read(Node.of(text)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".nan", "NaN", "-.inf", "1e999", "1,5", "10 m", "0x10", "1f", "1:30"})
  void whatIsNotAFiniteNumberIsRefusedAtItsPlace(String text) {
    assertTrue(refusal(Type.NUMBER, text).startsWith("a.yaml:3: key: "));
  }

  /** Java 17's own text for each of the first four has more digits than Java 25's. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2.0E23",
        "1.0E23",
        "2.82879384806159E17",
        "-8.41E21",
        "0.001",
        "9.81E-6",
        "-0.0",
        "12",
        "0.30000000000000004",
        "1.23456785E7"
      })
  void aNumberIsWrittenAlikeOnEveryJvm(String text) {
    assertEquals(text, Node.of(Double.parseDouble(text)).text());
  }

  @Test
  void wholeNumbersKeepEveryDigit() {
    assertEquals(
        Long.MAX_VALUE, Type.whole(0, Long.MAX_VALUE).read(Node.of("9223372036854775807")));
    assertEquals(1000, Type.integer(0, 1000).read(Node.of("1e3")));
    assertTrue(refusal(Type.integer(0, 9), "1.5").contains("a whole number"));
  }

  @Test
  void theNearestKeyIsSuggested() {
    List<String> known = List.of("seed", "duration_s", "mass_kg", "name");
    assertTrue(Spelling.unknown("key", "duraton_s", known).contains("did you mean 'duration_s'"));
    assertTrue(Spelling.unknown("key", "Mass", known).contains("did you mean 'mass_kg'"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyUnicodeFormReadsAlike(String charset, @TempDir Path folder) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      Path file =
          Files.writeString(
              folder.resolve("f"), mark + "a: \u00e9\r\nb\rc\n", Charset.forName(charset));
      assertEquals(
          "a: \u00e9\nb\nc\n", TextFile.read(file, 100, org.junit.jupiter.api.Assertions::fail));
    }
  }
}
