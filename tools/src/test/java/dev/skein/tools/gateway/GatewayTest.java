package dev.skein.tools.gateway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.packet.Apids;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.application.Greenhouse;
import dev.skein.tools.cli.Background;
import dev.skein.tools.flight.Cli;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test is the ground system. scripts/check-yamcs does the like with a real Yamcs. */
@Tag("slow")
class GatewayTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(90);

  private final Deque<AutoCloseable> open = new ArrayDeque<>();
  private DatagramSocket ground;
  private int commandPort;

  @TempDir Path folder;

  @AfterEach
  void closeAll() throws Exception {
    while (!open.isEmpty()) {
      open.pop().close();
    }
  }

  private <T extends AutoCloseable> T kept(T resource) {
    open.push(resource);
    return resource;
  }

  @Test
  void itServesAnyApplicationForOneRunAfterAnother() throws Exception {
    EmbeddedBroker broker = EmbeddedBroker.onLoopback(0);
    open.push(broker::closeInBackground);
    List<String> logged = new CopyOnWriteArrayList<>();
    String yamcs = eventLog(logged);
    ground = kept(new DatagramSocket(0, LOOPBACK));
    ground.setSoTimeout((int) LONGEST_WAIT.toMillis());
    try (DatagramSocket free = new DatagramSocket(0, LOOPBACK)) {
      commandPort = free.getLocalPort();
    }
    Path jar = Greenhouse.plugin(folder);
    Path scenario = Greenhouse.scenario(folder);
    Background gateway =
        kept(
            new Background(
                "gateway",
                "--broker",
                broker.url(),
                "--plugin",
                jar,
                "--spacecraft",
                "boiler",
                "--commands",
                commandPort,
                "--telemetry",
                ground.getLocalPort(),
                "--yamcs",
                yamcs));

    for (String out : List.of("first", "second")) {
      Background run =
          kept(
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
                  folder.resolve(out)));
      gateway.await(
          "(?s)" + "boiler: commands on 127.0.0.1:.*".repeat(out.equals("first") ? 1 : 2));
      logged.clear();
      Random random = new Random(5);
      for (int i = 0; i < 40; i++) {
        byte[] noise = new byte[random.nextInt(200)];
        random.nextBytes(noise);
        send(noise);
      }
      assertTrue(command(1, "open-vent").startsWith("1 not sent: unknown command 'open-vent'"));
      assertEquals("0 ", command(16_383, "heater-off"));
      assertTrue(await(Apids.CHANNELS, Apids.COUNT).hasRemaining());
      Timeout timeout = new Timeout(LONGEST_WAIT);
      while (!logged.contains("/api/archive/boiler/events info Accepted heater-off")) {
        timeout.pause(logged::toString);
      }
      run.close();
      assertEquals(
          1,
          Files.readAllLines(folder.resolve(out).resolve("events.csv")).stream()
              .filter(row -> row.contains("Accepted heater-off"))
              .count());
      // One that comes before the gateway knows of the end is given up; the next is not sent.
      assertTrue(
          command(2, "heater-off").matches("2 no answer came.*|1 not sent: the run is over"));
      assertEquals("1 not sent: the run is over", command(3, "heater-off"));
    }
  }

  @Test
  void aBadAddressIsToldPlainly() {
    for (String option : List.of("--commands=0", "--telemetry=ground", "--yamcs=ftp://127.0.0.1")) {
      String err = Cli.run("gateway", option).assertStatus(2).err();
      assertTrue(err.contains(option.substring(0, option.indexOf('='))), err);
    }
  }

  private String eventLog(List<String> logged) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
    server.createContext(
        "/",
        request -> {
          JsonNode event = new ObjectMapper().readTree(request.getRequestBody());
          logged.add(
              String.join(
                  " ",
                  request.getRequestURI().getPath(),
                  event.get("severity").asText(),
                  event.get("message").asText()));
          request.sendResponseHeaders(200, -1);
          request.close();
        });
    server.start();
    open.push(() -> server.stop(0));
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Sends one with no arguments, and returns its answer's result and reason. */
  private String command(int count, String name) throws IOException {
    ByteBuffer packet = ByteBuffer.allocate(16 + name.length());
    packet
        .putShort((short) 0x10FF)
        .putShort((short) (0xC000 | count))
        .putShort((short) (9 + name.length()));
    packet.putLong(0).putShort((short) name.length()).put(name.getBytes(StandardCharsets.UTF_8));
    send(packet.array());
    ByteBuffer answer = await(0x07F, 0x080);
    assertEquals(count, answer.getInt());
    byte result = answer.get();
    assertEquals(answer.remaining() - 2, answer.getShort());
    return result + " " + StandardCharsets.UTF_8.decode(answer);
  }

  private void send(byte[] datagram) throws IOException {
    ground.send(new DatagramPacket(datagram, datagram.length, LOOPBACK, commandPort));
  }

  /** The data of the next packet with an APID in this range. */
  private ByteBuffer await(int from, int until) throws IOException {
    for (Timeout timeout = new Timeout(LONGEST_WAIT); !timeout.isSpent(); ) {
      DatagramPacket datagram = new DatagramPacket(new byte[1 << 16], 1 << 16);
      ground.receive(datagram);
      ByteBuffer packet = ByteBuffer.wrap(datagram.getData(), 0, datagram.getLength());
      assertEquals(datagram.getLength(), packet.getShort(4) + 7);
      int apid = packet.getShort(0) & 0x7FF;
      if (apid >= from && apid < until) {
        return packet.position(6);
      }
    }
    throw new AssertionError("No packet with APID " + from);
  }
}
