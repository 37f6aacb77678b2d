package dev.skein.tools.cli;

import static dev.skein.tools.flight.Flights.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skein.tools.flight.Cli;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The quickstart with examples/external-devices, on a pseudo-terminal and UDP, with no broker. */
@Timeout(300)
@Tag("slow")
class RealDevicesTest {
  private static final String PYTHON = "/usr/bin/python3";

  /** Runs an example, whose process ends when it is asked about a cycle. */
  private static final String UNPLUGGED_AT =
      """
      import runpy, sys, skein
      last, answer = int(sys.argv[1]), skein.Device.answer
      skein.Device.answer = lambda device, request: (
          sys.exit() if skein.Frame.decode(request).cycle >= last else answer(device, request))
      sys.argv = sys.argv[2:]
      runpy.run_path(sys.argv[0], run_name="__main__")
      """;

  private static final int NEVER = Integer.MAX_VALUE;

  @TempDir Path folder;
  private final List<Process> devices = new ArrayList<>();

  @BeforeAll
  static void needsPython() throws IOException, InterruptedException {
    boolean runnable =
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import paho.mqtt").start().waitFor() == 0;
    assumeTrue(runnable || System.getenv("CI") != null, "python3-paho-mqtt is not installed");
  }

  @AfterEach
  void unplugAll() {
    devices.forEach(Process::destroy);
  }

  @Test
  void faultlessDevicesGiveTheDigestOfTheModelsAndReplay() throws IOException {
    String external = external(gyro(NEVER), wheel(0, NEVER), wheel(1, NEVER), wiredWheel(2));
    run("models", "duration_s=35").assertStatus(0);
    run("real", "duration_s=35", "--set", external, "--record").assertStatus(0);
    assertEquals(summary("models").required("digest"), summary("real").required("digest"));
    assertEquals(summary("models").required("warnings"), summary("real").required("warnings"));
    Cli.run("replay", recording("real")).assertStatus(0);
  }

  @Test
  void inRealTimeUnpluggedDevicesAreNamedAndTheRunGoesOn() throws IOException {
    String external = external(gyro(5), wheel(0, NEVER), wheel(1, 5));
    Cli flown = run("real", "duration_s=3", "--set", external, "--record", "--realtime");
    // A busy machine may miss deadlines, which gives status 1.
    assertTrue(flown.status() <= 1, flown.err());
    List<String> events = Files.readAllLines(folder.resolve("real/events.csv"));
    for (String expected : List.of("port-lost.*gyro", "external-lost.*wheels-1 on udp")) {
      assertTrue(
          events.stream().anyMatch(line -> line.matches(".*left.*" + expected + ".*")),
          expected + " in " + events);
    }
    List<String> truth = Files.readAllLines(folder.resolve("real/truth.csv"));
    assertEquals(3, Double.parseDouble(truth.get(truth.size() - 1).replaceFirst(",.*", "")));
    Cli.run("replay", recording("real")).assertStatus(0);
  }

  private String gyro(int last) throws IOException {
    Path terminal = folder.resolve("gyro");
    String bench = play("gyro", last, "--computer", "pty:" + terminal);
    return "device: gyro, at: computer, port: 'serial:%s?baud=115200', bench_port: '%s'"
        .formatted(terminal, bench);
  }

  private String wheel(int unit, int last) throws IOException {
    return "device: wheels, unit: %s, port: '%s'".formatted(unit, play("wheels", last));
  }

  private String wiredWheel(int unit) throws IOException {
    Path terminal = folder.resolve("wheel");
    Path benchTerminal = folder.resolve("table");
    start("wheels", NEVER, "pty:" + benchTerminal, "--computer", "pty:" + terminal);
    return "device: wheels, unit: %s, at: computer, port: 'serial:%s', bench_port: 'serial:%s'"
        .formatted(unit, terminal, benchTerminal);
  }

  /** Returns the UDP port on which it answers the bench. */
  private String play(String example, int last, String... options) throws IOException {
    String address;
    try (DatagramSocket free = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
      address = "udp://127.0.0.1:" + free.getLocalPort();
    }
    start(example, last, address, options);
    return address;
  }

  private void start(String example, int last, String bench, String... options) throws IOException {
    String script = ROOT.resolve("examples/external-devices/" + example + ".py").toString();
    List<String> command =
        new ArrayList<>(List.of(PYTHON, "-B", "-c", UNPLUGGED_AT, "" + last, script, bench));
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("PYTHONPATH", ROOT.resolve("python").toString());
    Process device = builder.start();
    devices.add(device);
    String said = String.valueOf(device.inputReader(StandardCharsets.UTF_8).readLine());
    assertTrue(said.endsWith("is plugged in"), said);
  }

  private static String external(String... items) {
    return "external="
        + Stream.of(items).map(keys -> "{spacecraft: left, timeout_s: 60, " + keys + "}").toList();
  }

  private Cli run(String name, String duration, String... options) throws IOException {
    // Its requirements are for the end of the whole flight.
    Path scenario = folder.resolve("quickstart.yaml");
    Files.writeString(
        scenario,
        Files.readString(ROOT.resolve("scenarios/quickstart.yaml"))
            .replaceFirst("(?s)scoring:.*", ""));
    List<Object> words =
        new ArrayList<>(List.of("run", scenario, "--out", folder.resolve(name), "--set", duration));
    words.addAll(List.of(options));
    return Cli.run(words.toArray());
  }

  private JsonNode summary(String name) throws IOException {
    return new ObjectMapper().readTree(folder.resolve(name).resolve("summary.json").toFile());
  }

  private Path recording(String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve(name))) {
      return files.filter(file -> file.endsWith("left.skr")).findFirst().orElseThrow();
    }
  }
}
