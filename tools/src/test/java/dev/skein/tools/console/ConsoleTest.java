package dev.skein.tools.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.application.Greenhouse;
import dev.skein.tools.cli.Background;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.page.Browser;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console, a broker and a real-time run, each started as a user would. */
@Tag("slow")
class ConsoleTest {
  private static final String MARKUP = "</title></script><img src=x onerror=window.hacked=1>";
  private static final Path QUICKSTART = Flights.ROOT.resolve("scenarios/quickstart.yaml");
  private static final String ABORT = "{\"spacecraft\": [\"left\"], \"command\": \"abort\"}";

  private static EmbeddedBroker broker;

  private final Deque<Background> running = new ArrayDeque<>();
  private Background console;
  private URI page;

  @TempDir Path folder;

  @BeforeAll
  static void startBroker() {
    broker = EmbeddedBroker.onLoopback(0);
  }

  @AfterAll
  static void stopBroker() {
    broker.closeInBackground();
  }

  @AfterEach
  void stopEverything() throws InterruptedException {
    while (!running.isEmpty()) {
      running.pop().close();
    }
  }

  private void startConsole(Object... scenario) throws InterruptedException {
    Stream<Object> words = Stream.of("console", "--broker", broker.url());
    console = new Background(Stream.concat(words, Arrays.stream(scenario)).toArray());
    running.push(console);
    page = URI.create(console.await("http://\\S+/"));
  }

  private Background startRun(String name, String out, String... more) {
    String options =
        "--link mqtt --realtime --watchdog 60 --set navigation=tracker --set control.start_s=0";
    Stream<Object> words =
        Stream.of(
            "run",
            QUICKSTART,
            "--broker",
            broker.url(),
            "--set",
            "name='" + name + "'",
            "--out",
            folder.resolve(out));
    running.push(
        new Background(
            Stream.of(words, Arrays.stream(options.split(" ", -1)), Arrays.stream(more))
                .flatMap(each -> each)
                .toArray()));
    return running.peek();
  }

  @Test
  void thePageShowsARunAndItsCommandTakesEffect() throws Exception {
    try (Browser browser = Browser.start()) {
      startConsole();
      browser.open(page);
      browser.await(shows(".verdict", "LISTENING"));
      Background run = startRun(MARKUP, "run");
      browser.await(shows(".fleet tr:nth-child(2)", "formationlinked2 of 22 of 2"));
      assertEquals(MARKUP, browser.text("h1"));
      browser.await("parseFloat(document.querySelector('.verdict span').textContent) > 5");
      List<Integer> coloured = browser.colouredPixels("canvas");
      assertEquals(3, coloured.size());
      assertTrue(coloured.stream().allMatch(pixels -> pixels > 200), coloured::toString);

      browser.click("[aria-label=To] option:nth-child(2)");
      browser.click("[name=mode] [value=safe]");
      browser.click(".command button");
      browser.await(shows(".answers", "set-mode mode=safeacceptedleft"));
      browser.await(shows(".fleet tr:nth-child(2)", "safe"));
      browser.await(shows(".events", "Now in safe mode"));
      assertTrue(browser.text(".fleet tr:nth-child(3)").contains("formation"));

      announceEvent(MARKUP);
      browser.await(shows(".events", MARKUP));
      assertEquals(0, browser.count("img"));
      assertTrue(browser.evaluate("window.hacked").isNull());

      run.close();
      browser.await(shows(".verdict", "ABORTED"));
      assertEquals(List.of(), browser.errors());
      assertEquals(List.of("left"), wentSafe("run"));
    }
  }

  @Test
  void itShowsWhatIsWrongAndWhatIsOld() throws Exception {
    try (Browser browser = Browser.start()) {
      startConsole();
      Background run =
          startRun(
              "ailing",
              "run",
              "--set",
              "limits=[{channel: modeManager.mode, max: 2, severity: error}]",
              "--set",
              "commands=[{at_s: 0, spacecraft: left, command: isolate, args: {device: thrusters, unit: 5}},"
                  + " {at_s: 0, spacecraft: left, command: set-parameter, args: {name: consensus.position_gain, value: 0.0625}}]");
      console.await("Joined");
      browser.open(page);
      browser.await(shows(".alert:nth-child(2)", "thruster 5 isolated"));
      browser.await(shows(".parameters td:nth-child(4) strong", "0.0625"));
      assertEquals(1, browser.count(".parameters strong"));

      pick(browser, "To", "right");
      pick(browser, "Command", "abort");
      browser.click(".command button");
      browser.await(shows(".alert:nth-child(3)", "Acknowledge 1 error"));
      browser.open(page);
      browser.await(shows(".alert:nth-child(3) .errors", "modeManager.mode"));
      browser.click(".plots button");
      browser.click(".plots button");
      browser.await("document.querySelectorAll('.plots canvas').length === 3");
      browser.click(".plots .card:last-child button");
      assertEquals(2, browser.count(".plots canvas"));
      browser.await("!document.querySelector('.stale')");
      browser.click(".alert:nth-child(3) button");
      browser.await("document.querySelector('.alert:nth-child(3)').hidden");
      assertEquals(List.of(), browser.errors());

      // The run's clock stops with it, so only the console's own can tell.
      run.close();
      browser.await(shows(".all-stale .fleet td.stale", "unknown"));
      browser.await(shows(".parameters strong.stale", "0.0625"));
    }
  }

  @Test
  void itJoinsAnyApplicationAndOffersEachComputersOwnCommands() throws Exception {
    try (Browser browser = Browser.start()) {
      Path jar = Greenhouse.plugin(folder);
      Path scenario = Greenhouse.scenario(folder);
      startConsole(scenario, "--plugin", jar);
      browser.open(page);
      running.push(
          new Background(
              "run",
              scenario,
              "--plugin",
              jar,
              "--broker",
              broker.url(),
              "--link",
              "mqtt",
              "--realtime",
              "--watchdog",
              60,
              "--set",
              "duration_s=600",
              "--out",
              folder.resolve("run")));
      browser.await(shows(".fleet tr:nth-child(2)", "rooflinked"));
      assertEquals(0, browser.count(".scene"));
      assertTrue(
          browser.text("[aria-label=Channel]").contains("thermostat.error (K)ventilator.turns"));
      assertFalse(browser.text("[aria-label=Command]").contains("open-vent"));

      pick(browser, "To", "roof");
      assertFalse(browser.text("[aria-label=Command]").contains("heater-off"));
      pick(browser, "Command", "open-vent");
      browser.click(".command button");
      browser.await(shows(".answers", "open-ventacceptedroof"));
      pick(browser, "To", "all that have it");
      pick(browser, "Command", "heater-off");
      browser.click(".command button");
      browser.await(shows(".answers", "heater-offacceptedboiler"));

      browser.await("parseFloat(document.querySelector('.verdict span').textContent) > 4");
      List<Integer> coloured = browser.colouredPixels("canvas");
      assertTrue(coloured.get(0) > 200 && coloured.get(1) > 200, coloured::toString);
      assertEquals(List.of(), browser.errors());

      JsonNode data = pageData();
      assertStatus(
          400,
          ask(
              "POST /" + data.get("view").asText() + "/command",
              "{\"spacecraft\": [\"boiler\", \"roof\"], \"command\": \"heater-off\"}",
              "Host: " + page.getAuthority(),
              "Origin: http://" + page.getAuthority(),
              Gate.TOKEN_HEADER + ": " + data.get("token").asText()));
    }
  }

  private static void pick(Browser browser, String label, String option) {
    String options = "[aria-label=" + label + "] option";
    String texts = "[...document.querySelectorAll('" + options + "')].map((o) => o.text)";
    int index = browser.evaluate(texts + ".indexOf('" + option + "')").asInt();
    browser.click(options + ":nth-child(" + (index + 1) + ")");
  }

  @Test
  void onlyThePagesOwnOriginCommandsAndOnlyItsOwnRun() throws Exception {
    startConsole(QUICKSTART, "--set", "name=guarded");
    Background run = startRun("guarded", "first");
    console.await("Joined");
    JsonNode data = pageData();
    awaitState(data, "\"mode\":2");
    String post = "POST /" + data.get("view").asText() + "/command";
    String host = "Host: " + page.getAuthority();
    String origin = "Origin: http://" + page.getAuthority();
    String token = Gate.TOKEN_HEADER + ": " + data.get("token").asText();
    String rebound = "rebound.example:" + page.getPort();

    assertStatus(403, ask(post, ABORT, host, "Origin: http://127.0.0.1:1", token));
    assertStatus(403, ask(post, ABORT, host, "Origin: null", token));
    assertStatus(403, ask(post, ABORT, host, token));
    assertStatus(403, ask(post, ABORT, host, origin));
    assertStatus(403, ask(post, ABORT, host, origin, token + "0"));
    assertStatus(403, ask(post, ABORT, "Host: " + rebound, "Origin: http://" + rebound, token));
    assertStatus(403, ask("GET /", "", "Host: " + rebound));
    assertStatus(403, ask("GET /", "", "Host: localhost.rebound.example"));
    assertStatus(403, ask(post.replace("command", "acknowledge"), "{}", host, origin));
    assertStatus(404, ask(post.replace("POST", "GET"), ABORT, host, origin, token));
    assertStatus(400, ask(post, ABORT.replace("abort", "abrot"), host, origin, token));
    assertStatus(400, ask(post, "[".repeat(100), host, origin, token));
    assertStatus(413, ask(post, ABORT + " ".repeat(33_000), host, origin, token));
    assertTrue(ask("GET /", "", host).contains("frame-ancestors 'none'"));

    // A browser that has stopped in the middle of a request holds up nobody.
    try (Socket stalled = new Socket(page.getHost(), page.getPort())) {
      stalled.getOutputStream().write("GET / HT".getBytes(StandardCharsets.UTF_8));
      assertStatus(200, ask(post, ABORT.replace("left", "right"), host, origin, token));
    }
    // The channel comes after the event, which by then has reached the bench's log too.
    awaitState(data, "\"mode\":3");
    run.close();
    assertEquals(List.of("right"), wentSafe("first"));

    startRun("guarded", "second");
    console.await("(?s)Joined.*Joined");
    assertStatus(409, ask(post, ABORT, host, origin, token));
  }

  @Test
  void aTakenPortIsToldPlainly() throws InterruptedException {
    startConsole();
    Cli second = Cli.run("console", "--broker", broker.url(), "--port", page.getPort());
    assertTrue(second.assertStatus(3).err().contains("choose another --port"), second.err());
  }

  private void awaitState(JsonNode data, String text) throws IOException, InterruptedException {
    Timeout patience = new Timeout(Duration.ofSeconds(90));
    String request = "GET /" + data.get("view").asText() + "/state";
    while (!ask(request, "", "Host: localhost").contains(text)) {
      patience.pause(() -> "The console never showed " + text);
    }
  }

  private JsonNode pageData() throws IOException {
    String html = ask("GET /", "", "Host: localhost");
    return new ObjectMapper().readTree(html.substring(html.indexOf("{\"token\"")));
  }

  /** As a plugin's component on the first craft might, in a frame from the run's last cycle. */
  private void announceEvent(String text) throws IOException {
    long runId = HexFormat.fromHexDigitsToLong(pageData().at("/run/id").asText());
    EventPacket event = new EventPacket();
    event.template = text;
    FrameWriter frame = new FrameWriter().begin(Frame.OUTPUT, 0, runId, 4000);
    frame.add(EventPacket.KIND, event);
    try (MqttConnection link = MqttConnection.open(Broker.at(broker.url()), "test", note -> {})) {
      link.publish(Topics.of(MARKUP).output("lead"), frame.finish().toByteArray());
    }
  }

  private List<String> wentSafe(String out) throws IOException {
    return Files.readAllLines(folder.resolve(out).resolve("events.csv")).stream()
        .filter(row -> row.endsWith("Now in safe mode"))
        .map(row -> row.split(",", -1)[1])
        .toList();
  }

  /** By a plain socket, because no HTTP client lets its caller set Host. */
  private String ask(String request, String body, String... headers) throws IOException {
    try (Socket socket = new Socket(page.getHost(), page.getPort())) {
      String head = request + " HTTP/1.1\r\n" + String.join("\r\n", headers);
      String rest = "\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
      socket.getOutputStream().write((head + rest).getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static void assertStatus(int status, String reply) {
    assertTrue(reply.startsWith("HTTP/1.1 " + status), reply);
  }

  private static String shows(String selector, String text) {
    return "document.querySelector('%s')?.textContent.includes('%s')".formatted(selector, text);
  }
}
