package dev.skein.tools.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, driven through ChromeDriver by the W3C WebDriver protocol. */
public final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String address;

  private Browser(Path chromium, Path chromedriver) throws IOException {
    driver =
        new ProcessBuilder(chromedriver.toString(), "--port=0").redirectErrorStream(true).start();
    try {
      address = "http://127.0.0.1:" + port(driver) + "/session";
      address += "/" + post("", capabilities(chromium)).get("sessionId").asText();
    } catch (RuntimeException | AssertionError e) {
      driver.destroy();
      throw e;
    }
  }

  /** Skips the test where Chromium is absent, but fails it there under {@code CI=true}. */
  public static Browser start() throws IOException {
    Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<Path> chromedriver = onPath("chromedriver");
    boolean present = chromium.isPresent() && chromedriver.isPresent();
    String reason = "needs chromium and chromedriver on PATH (Debian: chromium, chromium-driver)";
    assertTrue(present || !"true".equals(System.getenv("CI")), reason);
    assumeTrue(present, reason);
    return new Browser(chromium.orElseThrow(), chromedriver.orElseThrow());
  }

  public void open(URI page) {
    post("/url", Map.of("url", page.toString()));
  }

  /** The value of a JavaScript expression. A promise is waited for. */
  public JsonNode evaluate(String expression) {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  /** Waits until an expression is true. */
  public void await(String expression) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!evaluate("Boolean(" + expression + ")").asBoolean()) {
      assertTrue(System.nanoTime() < deadline, () -> "never true: " + expression + errors());
      LockSupport.parkNanos(100_000_000);
    }
  }

  public String text(String selector) {
    return evaluate("document.querySelector(`" + selector + "`).textContent").asText();
  }

  public int count(String selector) {
    return evaluate("document.querySelectorAll(`" + selector + "`).length").asInt();
  }

  public void click(String selector) {
    post("/element/" + find(selector).get(ELEMENT).asText() + "/click", Map.of());
  }

  public void type(String selector, String text) {
    post("/element/" + find(selector).get(ELEMENT).asText() + "/value", Map.of("text", text));
  }

  /** Drags the mouse to the right, from an element's centre. */
  public void drag(String selector, int pixels) {
    evaluate("document.querySelector(`" + selector + "`).scrollIntoView({block: 'center'})");
    settle();
    List<Map<String, ?>> steps =
        List.of(
            Map.of("type", "pointerMove", "origin", find(selector), "x", 0, "y", 0),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerMove", "origin", "pointer", "x", pixels, "y", 0),
            Map.of("type", "pointerUp", "button", 0));
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", steps))));
    settle();
  }

  /** For each canvas, how many pixels have a strong colour: axes, grids and text have none. */
  public List<Integer> colouredPixels(String selector) {
    settle();
    String script =
        """
        [...document.querySelectorAll(`%s`)].map((canvas) => {
          const p = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
          let count = 0;
          for (let i = 0; i < p.length; i += 4) {
            const spread = Math.max(p[i], p[i + 1], p[i + 2]) - Math.min(p[i], p[i + 1], p[i + 2]);
            if (p[i + 3] > 100 && spread > 90) count++;
          }
          return count;
        })
        """;
    return evaluate(script.formatted(selector)).valueStream().map(JsonNode::asInt).toList();
  }

  /** Script errors, refusals by the page's policy and failed requests since the last call. */
  public List<String> errors() {
    return post("/se/log", Map.of("type", "browser"))
        .valueStream()
        .map(entry -> entry.get("message").asText())
        .toList();
  }

  public void screenshot(Path png) throws IOException {
    settle();
    Files.write(png, Base64.getDecoder().decode(send(request("/screenshot").GET()).asText()));
  }

  /** Waits for what has changed to be laid out and drawn. */
  public void settle() {
    evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }

  @Override
  public void close() {
    try {
      send(request("").DELETE());
    } finally {
      driver.destroy();
    }
  }

  private JsonNode find(String selector) {
    return post("/element", Map.of("using", "css selector", "value", selector));
  }

  private JsonNode post(String path, Map<String, ?> body) {
    String text = JSON.valueToTree(body).toString();
    return send(request(path).POST(HttpRequest.BodyPublishers.ofString(text)));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(address + path)).timeout(PATIENCE);
  }

  private JsonNode send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> reply = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
      assertEquals(200, reply.statusCode(), reply::body);
      return JSON.readTree(reply.body()).get("value");
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("ChromeDriver did not answer", e);
    }
  }

  private static Map<String, ?> capabilities(Path chromium) {
    String flags =
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
            + " --disable-component-update --disable-sync --disable-dev-shm-usage"
            + " --window-size=1360,1000"
            // Chromium does not start as root with its sandbox.
            + ("root".equals(System.getProperty("user.name")) ? " --no-sandbox" : "");
    return Map.of(
        "capabilities",
        Map.of(
            "alwaysMatch",
            Map.of(
                "goog:loggingPrefs", Map.of("browser", "SEVERE"),
                "goog:chromeOptions",
                    Map.of("binary", chromium.toString(), "args", flags.split(" ", -1)))));
  }

  private static String port(Process driver) {
    return driver
        .inputReader()
        .lines()
        .map(STARTED::matcher)
        .filter(Matcher::find)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("ChromeDriver did not start"))
        .group(1);
  }

  private static Optional<Path> onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
