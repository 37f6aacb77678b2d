package dev.skein.fsw.handshake;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.json.JsonInput;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermsTest {
  @ParameterizedTest
  @CsvSource({
    "10, 10.0, true",
    "10, '\"1e1\"', true",
    "'\"10\"', 1E+1, true",
    "'\".5\"', 0.5, true",
    "1.0E-4, 0.0001, true",
    "0, -0.0, true",
    "true, '\"true\"', true",
    "10, 10.000000001, false",
    "9007199254740992, 9007199254740993, false",
    "10, '\"10d\"', false",
    "1, true, false"
  })
  void numbersAreComparedByValue(String bench, String computer, boolean agree) throws IOException {
    assertEquals(agree, terms(computer, "0").differenceFrom(terms(bench, "0")).isEmpty());
  }

  @Test
  void aChecksumIsNoNumber() throws IOException {
    assertTrue(terms("1", "00000010").differenceFrom(terms("1", "000001e1")).isPresent());
  }

  private static Terms terms(String value, String checksum) throws IOException {
    String json =
        "{\"cycle_hz\": 10, \"dictionary\": {\"command a\": \"%s\"}, \"configuration\": {\"a\": [%s]}}";
    return Terms.read(JsonInput.parse(json.formatted(checksum, value), "terms"));
  }
}
