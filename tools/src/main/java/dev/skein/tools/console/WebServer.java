package dev.skein.tools.console;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.page.Page;
import dev.skein.tools.results.JsonOutput;
import java.io.IOException;
import java.net.BindException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** HTTP on loopback, with a fixed number of threads and a time limit on each exchange. */
final class WebServer implements AutoCloseable {
  private static final byte[] LOOPBACK = {127, 0, 0, 1};
  private static final int THREADS = 16;

  /** The JDK's server takes these only as system properties. The times are in seconds. */
  private static final Map<String, String> LIMITS =
      Map.of(
          "sun.net.httpserver.maxReqTime", "10",
          "sun.net.httpserver.maxRspTime", "20",
          "sun.net.httpserver.nodelay", "true",
          "jdk.httpserver.maxConnections", "256");

  record Reply(int status, String type, byte[] body) {
    static Reply html(byte[] page) {
      return new Reply(HttpURLConnection.HTTP_OK, "text/html", page);
    }

    static Reply json(JsonOutput.Members members) throws IOException {
      return new Reply(HttpURLConnection.HTTP_OK, "application/json", Page.json(members));
    }

    static Reply refusal(int status, @Nullable String sentence) {
      return new Reply(status, "text/plain", (sentence + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  /** May throw a {@link Refusal}, or a {@code SettingsException} for bad input. */
  @FunctionalInterface
  interface Handler {
    Reply answer(HttpExchange request) throws IOException, InterruptedException;
  }

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

  /** Port 0 takes any free one. */
  WebServer(int port, Handler handler) throws IOException {
    LIMITS.forEach(System.getProperties()::putIfAbsent);
    try {
      server =
          HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), 0);
    } catch (BindException e) {
      throw new IOException(
          "Cannot listen on port " + port + " (" + e.getMessage() + "); choose another --port", e);
    }
    server.createContext("/", exchange -> serve(exchange, handler));
    server.setExecutor(threads);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private static void serve(HttpExchange exchange, Handler handler) throws IOException {
    try (exchange) {
      Reply reply = reply(exchange, handler);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.type() + "; charset=utf-8");
      headers.set("Cache-Control", "no-store");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      // In another page's frame, a user could be tricked into clicking Send.
      headers.set("Content-Security-Policy", "frame-ancestors 'none'");
      if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(reply.status(), -1);
      } else {
        exchange.sendResponseHeaders(reply.status(), reply.body().length);
        exchange.getResponseBody().write(reply.body());
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private static Reply reply(HttpExchange exchange, Handler handler)
      throws IOException, InterruptedException {
    try {
      return handler.answer(exchange);
    } catch (Refusal refusal) {
      return Reply.refusal(refusal.status, refusal.getMessage());
    } catch (SettingsException bad) {
      return Reply.refusal(HttpURLConnection.HTTP_BAD_REQUEST, bad.getMessage());
    }
  }
}
