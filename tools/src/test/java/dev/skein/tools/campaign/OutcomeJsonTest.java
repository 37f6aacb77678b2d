package dev.skein.tools.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.skein.fsw.verdict.Failure;
import dev.skein.fsw.verdict.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutcomeJsonTest {
  private static RunOutcome outcome(double value, String text) {
    Verdict verdict =
        new Verdict(List.of(new Failure("collision", 1.5, "a", text)), List.of(text), List.of("x"));
    return new RunOutcome(7, "ab", Map.of("m", value), List.of("m"), List.of(), text, verdict);
  }

  @Property(seed = "1", tries = 200)
  void anyNumberAndTextReadBackFromOneLine(@ForAll long bits, @ForAll String text)
      throws IOException {
    RunOutcome outcome = outcome(Double.longBitsToDouble(bits), text);
    assertEquals(1, outcome.toJson().lines().count());
    assertEquals(outcome, RunOutcome.parse(outcome.toJson()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.0, 1e-5, 1e300, Double.NaN, Double.NEGATIVE_INFINITY})
  void aLineIsTheRecordAsJacksonWritesIt(double value) throws IOException {
    RunOutcome outcome = outcome(value, "\"quoted\"\n");
    assertEquals(new JsonMapper().writeValueAsString(outcome), outcome.toJson());
    assertEquals(outcome, RunOutcome.parse(outcome.toJson()));
  }

  @ParameterizedTest
  @CsvSource({"digest, digets", "verdict, verdikt", "2.5, '\"far\"'", "}}, }}}"})
  void aDamagedLineIsRefused(String sound, String damaged) throws IOException {
    String line = outcome(2.5, "").toJson().replace(sound, damaged);
    assertThrows(JsonProcessingException.class, () -> RunOutcome.parse(line));
  }
}
