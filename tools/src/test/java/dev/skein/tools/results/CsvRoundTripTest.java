package dev.skein.tools.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.SettingsException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvRoundTripTest {
  private static final List<String> COLUMNS = List.of("text", "number");

  @Property(seed = "1")
  void whatIsWrittenIsRead(
      @ForAll @Chars({'a', 'é', '"', ',', ';', '\n', ' ', '=', '-', '<'}) @StringLength(max = 12)
          String text,
      @ForAll long bits)
      throws IOException {
    Path file = Files.createTempFile("skein", ".csv");
    double number = Double.longBitsToDouble(bits);
    try (CsvWriter writer = new CsvWriter(file, COLUMNS)) {
      writer.text(text).number(number).endRow();
    }
    try (CsvReader reader = new CsvReader(file, COLUMNS)) {
      assertTrue(reader.next());
      assertEquals(text.strip(), reader.text(0).strip());
      assertEquals(number, reader.number(1));
      assertFalse(reader.next());
    } finally {
      Files.delete(file);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r=1", " =1", "a,=1", "a;=1"})
  void noCellBeginsAFormula(String text, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.csv");
    try (CsvWriter writer = new CsvWriter(file, List.of("text"))) {
      writer.text(text).endRow();
    }
    String cell = Files.readString(file).substring("text\n".length());
    assertTrue(cell.startsWith(text.startsWith("a") ? "\"a" : "'") || cell.startsWith("\"'"), cell);
  }

  @Test
  void aThousandsSeparatorIsNotTakenForADecimalMark(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "text;number\na;0,5\nb;2.5\nc;1.234\n");
    try (CsvReader reader = new CsvReader(file, COLUMNS)) {
      reader.next();
      assertEquals(0.5, reader.number(1));
      reader.next();
      assertEquals(2.5, reader.number(1));
      reader.next();
      String message = assertThrows(SettingsException.class, () -> reader.number(1)).getMessage();
      assertTrue(message.contains("a.csv:4: number") && message.contains("thousands"), message);
    }
  }

  @Test
  void aCodePageIsRefusedRatherThanGuessed(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.csv");
    Files.writeString(file, "text,number\ncafé,1\n", StandardCharsets.ISO_8859_1);
    try (CsvReader reader = new CsvReader(file, COLUMNS)) {
      String message = assertThrows(SettingsException.class, reader::next).getMessage();
      assertTrue(message.contains("a.csv:2: is not Unicode text"), message);
    }
  }
}
