package dev.skein.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher and process, with no locale, a full disk, a small heap or a plainer JVM. */
@Timeout(600)
@Tag("slow")
class SurroundingsTest {
  @TempDir static Path lib;
  @TempDir Path folder;

  @BeforeAll
  static void install() throws IOException {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    main.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(lib.resolve("skein.jar")), manifest).close();
  }

  @BeforeEach
  void writeScenario() throws IOException {
    Files.writeString(folder.resolve("few.yaml"), fleet(2));
  }

  @Test
  void theLauncherNeedsNoLocale() throws Exception {
    for (String locale : new String[] {"", "LC_ALL=C", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"}) {
      Cli run =
          shell(
              """
              rm -rf Müller; mkdir Müller; cd Müller; cp ../few.yaml größe.yaml
              %s "$SKEIN" run größe.yaml --out Maß
              test -s Maß/summary.json && ls -d ../M*
              """
                  .formatted(locale));
      assertTrue(run.assertStatus(0).out().contains("results  Maß\n"), run.out());
      assertTrue(run.out().endsWith("\n../Müller\n") && !run.out().contains("?"), run.out());
    }
  }

  @Test
  void theBareJarSaysWhatToSetAndWritesNothing() throws Exception {
    Cli run =
        shell(
            """
            mkdir Müller; cp few.yaml Müller; cd Müller
            "$JAVA_HOME/bin/java" -jar "$SKEIN_JAR" run few.yaml || echo $?
            cd ..; "$JAVA_HOME/bin/java" -jar "$SKEIN_JAR" run few.yaml --out Maß || echo $?
            ls -d M* Müller/*
            """);
    assertEquals("3\n3\nMüller\nMüller/few.yaml\n", run.out());
    assertEquals(2, run.err().lines().filter(line -> line.contains("LC_ALL=C.UTF-8")).count());
  }

  @Test
  void aFullStandardOutputIsAnErrorAndAClosedPipeIsNot() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    for (String command :
        new String[] {"schema", "dictionary few.yaml", "check few.yaml --print"}) {
      String error = shell("\"$SKEIN\" " + command + " >/dev/full").assertStatus(3).err();
      assertTrue(error.contains("error: standard output could not be written"), error);
    }
    assertEquals("", shell("\"$SKEIN\" schema | true").assertStatus(0).err());
  }

  @Test
  void twoHundredRecordingsFitInHalfAGigabyteAndASmallerHeapIsOneLine() throws Exception {
    Files.writeString(folder.resolve("many.yaml"), fleet(200));
    String run =
        "SKEIN_JAVA_OPTIONS='-XX:TieredStopAtLevel=1 -Xmx%s' \"$SKEIN\" run many.yaml --record";
    shell(run.formatted("512m")).assertStatus(0);
    String error = shell(run.formatted("32m")).assertStatus(3).err();
    assertTrue(error.matches("error: out of memory.*-Xmx.*\n"), error);
  }

  /** Fills the heap, to the last byte and for good, on a thread that nobody looks in on. */
  static final class Hoarder {
    private static Object[] hoard = {};

    public static void main(String[] args) throws InterruptedException {
      OutOfMemory.endsTheProcess();
      Thread thread = new Thread(Hoarder::fill);
      thread.start();
      thread.join();
    }

    private static void fill() {
      while (true) {
        hoard = new Object[] {hoard};
      }
    }
  }

  @Test
  void anyThreadThatRunsOutOfMemoryEndsTheProcess() throws Exception {
    String java = "\"$JAVA_HOME/bin/java\" -Xmx16m -XX:+UseSerialGC -cp \"$SKEIN_JAR\" ";
    String error = shell(java + "'" + Hoarder.class.getName() + "'").assertStatus(3).err();
    assertTrue(error.matches("error: out of memory.*\n"), error);
  }

  @Test
  void aJavaWithNoOptimisingCompilerIsNotGivenItsFlags() throws Exception {
    // As a Zero or Client VM does, this one refuses the flags of C2.
    Files.writeString(
        Files.createDirectories(folder.resolve("plain/bin")).resolve("java"),
        """
        #!/bin/sh
        case "$*" in *LoopUnrollLimit* | *SuperWord*) echo Unrecognized VM option >&2; exit 1 ;; esac
        exec "%s/bin/java" "$@"
        """
            .formatted(System.getProperty("java.home")));
    shell("chmod +x plain/bin/java; JAVA_HOME=plain \"$SKEIN\" --version").assertStatus(0);
    String flags = "SKEIN_JAVA_OPTIONS=-XX:+PrintCommandLineFlags \"$SKEIN\" --version";
    assumeTrue(System.getProperty("java.vm.name").contains("Server"));
    assertTrue(shell(flags).assertStatus(0).out().contains("-XX:LoopUnrollLimit=0"));
    assertFalse(shell("JAVA_HOME=plain " + flags).assertStatus(0).out().contains("LoopUnroll"));
  }

  @Test
  void aJavaFor32BitArmIsGivenTheFirstCompilerAlone() throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("arm/bin")).resolve("java"),
        """
        #!/bin/sh
        case "$*" in *-Xinternalversion) echo "OpenJDK Server VM (17) for $CPU JRE (17)" ;; *) echo "$*" ;; esac
        """);
    String run = "chmod +x arm/bin/java; JAVA_HOME=arm CPU=%s \"$SKEIN\" run any.yaml";
    String flags = "-XX:+TieredCompilation -XX:TieredStopAtLevel=1";
    assertTrue(shell(run.formatted("linux-arm")).assertStatus(0).out().contains(flags));
    assertFalse(shell(run.formatted("linux-aarch64")).assertStatus(0).out().contains(flags));
  }

  private static String fleet(int size) {
    return "format: 1\nduration_s: 1\nnavigation: {source: tracker}\nlinks: ring\ncontrol: {law: consensus}\nspacecraft:\n"
        + IntStream.range(0, size)
            .mapToObj(
                craft ->
                    "  - {name: c%s, position_m: [0, %2$s, 0], slot_m: [0, %2$s, 0]}\n"
                        .formatted(craft, 30 * craft))
            .collect(Collectors.joining());
  }

  /** From a file, so that this JVM's own locale does not touch the names in it. */
  private Cli shell(String script) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("script"), script);
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder bash = new ProcessBuilder("bash", "-eo", "pipefail", "script");
    Map<String, String> environment = bash.environment();
    environment.keySet().retainAll(List.of("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("SKEIN", Flights.ROOT.resolve("scripts/launch").toAbsolutePath().toString());
    environment.put("SKEIN_JAR", lib.resolve("skein.jar").toString());
    bash.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    return new Cli(bash.start().waitFor(), Files.readString(out), Files.readString(err));
  }
}
