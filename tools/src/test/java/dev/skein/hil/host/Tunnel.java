package dev.skein.hil.host;

import dev.skein.fsw.link.Broker;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/** Passes connections on a loopback port to a test's broker, and can spoil them. */
final class Tunnel implements AutoCloseable {
  private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Passage> passages = new CopyOnWriteArrayList<>();
  private final Duration delay;
  private volatile String exit;

  /** With an empty {@code exit}, it takes each connection and closes it. */
  Tunnel(String exit, Duration delay) throws IOException {
    this.exit = exit;
    this.delay = delay;
    Fixtures.inBackground(this::serve);
  }

  String url() {
    return "tcp://127.0.0.1:" + entrance.getLocalPort();
  }

  /** As if the broker had restarted, and become this one. */
  void leadTo(String url) throws IOException {
    exit = url;
    for (Passage passage : passages) {
      passage.close();
    }
  }

  /** From now on, the open connections of a role lose all that is sent, and stay open. */
  void silence(String role) {
    passages.stream().filter(p -> p.isOf(role)).forEach(p -> p.silent = true);
  }

  /**
   * How often the connections of a role that are not silenced have sent a text, such as a topic.
   */
  long count(String role, String text) {
    return passages.stream()
        .filter(passage -> passage.isOf(role) && !passage.silent)
        .mapToLong(
            passage ->
                Pattern.compile(text, Pattern.LITERAL)
                    .matcher(passage.sent.toString())
                    .results()
                    .count())
        .sum();
  }

  boolean carried(String role, String text) {
    return count(role, text) > 0;
  }

  @Override
  public void close() throws IOException {
    entrance.close();
    leadTo("");
  }

  private boolean serve() throws IOException {
    while (true) {
      Socket client = entrance.accept();
      if (exit.isEmpty()) {
        client.close();
      } else {
        Socket broker = new Socket(InetAddress.getLoopbackAddress(), Broker.at(exit).port());
        Passage passage = new Passage(client, broker);
        passages.add(passage);
        Fixtures.inBackground(() -> passage.copy(client, broker));
        Fixtures.inBackground(() -> passage.copy(broker, client));
      }
    }
  }

  private final class Passage {
    private final Socket client;
    private final Socket broker;
    private final StringBuffer sent = new StringBuffer();
    private volatile boolean silent;

    Passage(Socket client, Socket broker) {
      this.client = client;
      this.broker = broker;
    }

    boolean isOf(String role) {
      return sent.indexOf("skein-" + role + "-") >= 0;
    }

    boolean copy(Socket from, Socket to) throws IOException, InterruptedException {
      byte[] bytes = new byte[1 << 16];
      try {
        to.setTcpNoDelay(true);
        for (int count; (count = from.getInputStream().read(bytes)) >= 0; ) {
          if (from.equals(client)) {
            sent.append(new String(bytes, 0, count, StandardCharsets.ISO_8859_1));
          }
          if (!silent) {
            Thread.sleep(delay.toMillis());
            to.getOutputStream().write(bytes, 0, count);
          }
        }
        return true;
      } finally {
        if (!silent) {
          close();
        }
      }
    }

    void close() throws IOException {
      client.close();
      broker.close();
    }
  }
}
