package dev.skein.tools.gateway;

import dev.skein.fsw.json.JsonText;
import dev.skein.fsw.telemetry.EventPacket;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Puts events in the log of the Yamcs instance that has their craft's name, from its own thread.
 */
final class YamcsEventLog implements AutoCloseable {
  private static final int MOST_WAITING = 4096;
  private static final Duration TIMEOUT = Duration.ofSeconds(30);
  private static final long RETRY_MILLIS = 1000;

  private record Entry(String craft, Map<String, String> fields) {}

  private final String server;
  private final Consumer<String> notices;
  private final BlockingQueue<Entry> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
  private final Set<String> told = ConcurrentHashMap.newKeySet();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Thread thread = new Thread(this::work, "yamcs-events");

  YamcsEventLog(URI server, Consumer<String> notices) {
    this.server = server.toString().replaceFirst("/+$", "");
    this.notices = notices;
    thread.setDaemon(true);
    thread.start();
  }

  /** Never blocks. */
  void add(String craft, EventPacket event) {
    String severity =
        switch (event.severity) {
          case INFO -> "info";
          case WARNING -> "warning";
          case ERROR -> "critical";
        };
    Map<String, String> fields =
        Map.of(
            "source",
            event.component,
            "type",
            event.name,
            "severity",
            severity,
            "message",
            event.text(),
            "time",
            Instant.now().toString());
    if (!waiting.offer(new Entry(craft, fields))) {
      tell(MOST_WAITING + " events are waiting for Yamcs; newer ones are left out of its log");
    }
  }

  @Override
  public void close() {
    thread.interrupt();
  }

  private void work() {
    try {
      while (true) {
        Entry entry = waiting.take();
        while (!post(entry)) {
          Thread.sleep(RETRY_MILLIS);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Says whether Yamcs answered. What it refuses is not offered again. */
  private boolean post(Entry entry) throws InterruptedException {
    String instance = URLEncoder.encode(entry.craft(), StandardCharsets.UTF_8);
    try {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(server + "/api/archive/" + instance + "/events"))
              .timeout(TIMEOUT)
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString(body(entry)))
              .build();
      int status = client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
      if (status != HttpURLConnection.HTTP_OK) {
        tell(
            "Yamcs refuses events for the instance %s, with HTTP status %d"
                .formatted(entry.craft(), status));
      }
      return true;
    } catch (IOException e) {
      tell("Yamcs does not answer at " + server + "; events wait for it");
      return false;
    }
  }

  private static String body(Entry entry) throws IOException {
    return JsonText.indented(
        json -> {
          for (Map.Entry<String, String> field : entry.fields().entrySet()) {
            json.writeStringField(field.getKey(), field.getValue());
          }
        });
  }

  private void tell(String notice) {
    if (told.add(notice)) {
      notices.accept(notice);
    }
  }
}
