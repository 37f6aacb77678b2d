package dev.skein.tools.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.yaml.YamlWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioSchemaTest {
  private static final SchemaRegistry VALIDATOR =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private static final String TEXT = Cli.run("schema").assertStatus(0).out();
  private static final Schema SCHEMA = VALIDATOR.getSchema(TEXT, InputFormat.JSON);

  @TempDir Path folder;

  static List<Path> shipped() throws IOException {
    try (Stream<Path> files = Files.walk(Flights.ROOT.resolve("scenarios"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @Test
  void theShippedFileIsCurrent() throws IOException {
    assertTrue(
        TEXT.equals(Files.readString(Flights.ROOT.resolve("schema/scenario.schema.json"))),
        "A key has changed. Run: ./skein schema > schema/scenario.schema.json");
  }

  @Test
  void itIsValidDraftSeven() {
    // The validator carries the meta-schema, and fetches nothing.
    Schema meta =
        VALIDATOR.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));
    assertEquals(List.of(), meta.validate(TEXT, InputFormat.JSON));
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void itAcceptsAShippedScenarioAsWrittenAndAsResolved(Path file) throws IOException {
    assertEquals(List.of(), SCHEMA.validate(Files.readString(file), InputFormat.YAML));
    String resolved = Cli.run("check", file, "--print").assertStatus(0).out();
    assertEquals(List.of(), SCHEMA.validate(resolved, InputFormat.YAML));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          duration_s:       | duration:
          format: 1         | format: 2
          mass_kg: 100      | mass_kg: -1
          mass_kg: 100      | mass_kg: heavy
          hardware: ideal   | hardware: real
          slot_m: [0, -35,  | slot_m: [0,
          free_flying:      | freeflying:
          law: consensus    | law: concensus
          law: consensus    | laws: consensus
          start_s: 60       | stat_s: 60
          start_s: 60       | alternatives: [{law: ring, start_s: 1}]
          links: ring       | links: star
          shape_error_m:    | shape_m:
          {sigma: 3}        | {sd: 3}
          {uniform:         | {flat:
          """)
  void itAndTheReaderBothRefuseATypo(String right, String wrong) throws IOException {
    Path file = folder.resolve("scenario.yaml");
    Cli.run("init", file).assertStatus(0);
    String starter = Files.readString(file);
    assertEquals(List.of(), SCHEMA.validate(starter, InputFormat.YAML));
    Files.writeString(file, starter.replace(right, wrong));
    assertNotEquals(List.of(), SCHEMA.validate(Files.readString(file), InputFormat.YAML));
    Cli.run("check", file).assertStatus(2);
  }

  @Test
  void aLawsKeyIsRefusedUnderAnotherLaw() {
    String resolved = YamlWriter.write(Flights.shipped("quickstart").resolved());
    assertNotEquals(
        List.of(),
        SCHEMA.validate(resolved.replace("law: consensus", "law: none"), InputFormat.YAML));
  }
}
