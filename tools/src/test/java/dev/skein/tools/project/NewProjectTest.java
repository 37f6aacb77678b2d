package dev.skein.tools.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.application.Greenhouse;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The template, built without Maven. scripts/check-install builds it with, and runs its tests. */
@Tag("slow")
class NewProjectTest {
  private static final String SOURCES = "src/main/java/com/example/detumbler";

  @TempDir static Path home;
  private static Path library;
  private static Path project;
  private static Path plugin;

  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    library = Files.writeString(home.resolve("skein.jar"), "only copied");
    project = home.resolve("1st sat's $HOME & co");
    NewProject.write(project, library);
    plugin = compile(project, "src");
  }

  private static Path compile(Path root, String sources) throws IOException {
    String classes = root.resolve("target/classes").toString();
    List<String> javac = new ArrayList<>(List.of("-Xlint:all,-path", "-Werror", "-proc:none"));
    javac.addAll(List.of("-cp", System.getProperty("java.class.path"), "-d", classes));
    files(root.resolve(sources)).stream()
        .filter(file -> file.endsWith(".java"))
        .forEach(file -> javac.add(root.resolve(sources).resolve(file).toString()));
    tool("javac", javac.toArray(String[]::new));
    Path jar = root.resolve(NewProject.PLUGIN);
    String resources = root.resolve("src/main/resources").toString();
    tool("jar", "cf", jar.toString(), "-C", classes, ".", "-C", resources, ".");
    return jar;
  }

  private static void tool(String name, String... args) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(out, out, args), said::toString);
  }

  private static List<String> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).map(f -> "" + root.relativize(f)).sorted().toList();
    }
  }

  private static Cli skein(String command, Object... more) {
    Stream<Object> usual = Stream.of(command, project.resolve("scenario.yaml"), "--plugin", plugin);
    return Cli.run(Stream.concat(usual, Stream.of(more)).toArray());
  }

  private static void assertSays(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  private double[] energies() throws IOException {
    return Files.readAllLines(folder.resolve("body.csv")).stream()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
        .toArray();
  }

  @Test
  void itPassesAsWrittenAndLosesEnergyWhileItTumbles() throws IOException {
    assertFalse(skein("run", "--out", folder).assertStatus(0).out().contains("warning"));
    double[] energy = energies();
    for (int second = 10; energy[second] > 0.01 * energy[0]; second += 10) {
      assertTrue(energy[second] < energy[second - 10], "at " + second + " s");
    }
  }

  @Test
  void withTheTorquersOffItKeepsItsEnergyAndFails() throws IOException {
    String off = "commands=[{at_s: 0, command: set-torquers, args: {state: off}}]";
    skein("run", "--out", folder, "--set", off, "--set", "duration_s=600").assertStatus(1);
    double initial = 0.5 * (0.033 * 36 + 0.035 * 25 + 0.007 * 16) * Math.pow(Math.PI / 180, 2);
    for (double energy : energies()) {
      assertEquals(1, energy / initial, 1e-6);
    }
  }

  @Test
  void itHoldsEveryFileOfTheTemplateAndThePinsOfOurOwnBuild() throws IOException {
    Path template =
        Flights.ROOT.resolve("tools/src/main/resources/dev/skein/tools/project/template");
    for (String file : files(template)) {
      Path written = project.resolve(file.replace("gitignore", ".gitignore"));
      assertEquals(-1, Files.mismatch(template.resolve(file), written), file);
    }
    assertEquals(-1, Files.mismatch(library, project.resolve("lib/skein.jar")));
    String ours = Files.readString(Flights.ROOT.resolve("pom.xml")).replaceAll("\\s", "");
    List<String> pins =
        Pattern.compile("(maven-\\w+-plugin|junit-jupiter)</artifactId><version>[^<]+<")
            .matcher(Files.readString(project.resolve("pom.xml")).replaceAll("\\s", ""))
            .results()
            .map(MatchResult::group)
            .toList();
    assertEquals(6, pins.size());
    pins.forEach(pin -> assertTrue(ours.contains(pin.replace("jupiter", "bom")), pin));
  }

  @Test
  void itRefusesAFolderInUseAndChangesNothing() throws IOException {
    for (String name : List.of("notes.txt", ".gitignore")) {
      Path mine = Files.writeString(folder.resolve(name), "mine");
      assertSays(refusal(folder), "already holds '" + name + "'");
      assertSays(refusal(mine), "is not a folder");
      assertEquals(List.of(name), files(folder));
      assertEquals("mine", Files.readString(mine));
      Files.delete(mine);
    }
    Files.createDirectory(folder.resolve(".git"));
    NewProject.write(folder, library);
    assertTrue(Files.exists(folder.resolve("pom.xml")));
  }

  private static String refusal(Path target) {
    return assertThrows(SettingsException.class, () -> NewProject.write(target, library))
        .getMessage();
  }

  @Test
  void checkSpeaksOfTheApplication() {
    assertSays(skein("check").assertStatus(0).out(), "detumbler on 1 computer, 6000 s at 10 Hz");
    assertSays(
        skein("check", "--set", "dispersions={faults: {random: {count: 1}}}").assertStatus(2).err(),
        "dispersions.faults.random: draws a formation's faults");
  }

  @Test
  void theSchemaIsThatOfThePluginsApplication() throws IOException {
    String text = Cli.run("schema", "--plugin", plugin).assertStatus(0).out();
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(text, InputFormat.JSON);
    String scenario = Files.readString(project.resolve("scenario.yaml"));
    assertEquals(List.of(), schema.validate(scenario, InputFormat.YAML));
    for (String key : List.of("application:", "gain:", "final_rate_degps:", "uniform:")) {
      assertFalse(schema.validate(scenario.replace(key, "x" + key), InputFormat.YAML).isEmpty());
    }

    Path other = Greenhouse.plugin(folder);
    assertSays(
        Cli.run("schema", "--plugin", plugin, "--plugin", other).assertStatus(2).err(),
        "detumbler, greenhouse");
    Cli named = Cli.run("schema", "--plugin", plugin, "--plugin", other, "--application=detumbler");
    assertEquals(text, named.out());
    assertSays(Cli.run("schema", "--application=detumbler").assertStatus(2).err(), "--plugin");
  }

  @Test
  void whatAPluginThrowsIsItsOwnFault() throws IOException {
    assertBlamed("CubeSat", "dipole.zero();", "java.util.List.of().get(1);", ".advance");
    assertBlamed("CubeSat", "dipole.zero();", "throw new AssertionError();", ".advance");
    assertBlamed("Detumbler", "byDefault(0.2)", "byDefault(\"\".substring(1))", ".<clinit>");
  }

  private void assertBlamed(String type, String good, String bad, String method)
      throws IOException {
    Path broken = Files.createTempDirectory(folder, "broken");
    NewProject.write(broken, library);
    Path source = broken.resolve(SOURCES).resolve(type + ".java");
    Files.writeString(source, Files.readString(source).replace(good, bad));
    Path jar = compile(broken, SOURCES);
    Path scenario = broken.resolve("scenario.yaml");
    String err =
        Cli.run("run", scenario, "--plugin", jar, "--out", broken.resolve("out"))
            .assertStatus(70)
            .err();
    assertSays(err, "a fault in the plugin's code, at com.example.detumbler." + type + method);
    assertSays(err, "\tat dev.skein.");
  }
}
