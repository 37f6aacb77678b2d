package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.handshake.Claim;
import dev.skein.fsw.handshake.RunWatch;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.flight.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
@Tag("slow")
class FleetOverBrokerTest {
  @TempDir Path folder;

  @Test
  void fiftyCraftFlyAndLeaveWithNoStackTrace() throws IOException {
    List<Throwable> traces = new CopyOnWriteArrayList<>();
    Thread.UncaughtExceptionHandler usual = Thread.getDefaultUncaughtExceptionHandler();
    Thread.setDefaultUncaughtExceptionHandler((thread, trace) -> traces.add(trace));
    try {
      Cli.run("run", fleet(50), "--link", "mqtt", "--out", folder.resolve("out")).assertStatus(0);
    } finally {
      Thread.setDefaultUncaughtExceptionHandler(usual);
    }
    assertEquals(List.of(), traces);
  }

  /** Six computers take longer than the wait to join, one after another. The seventh never does. */
  @Test
  void waitRunsFromTheLastComputerToJoin() throws Exception {
    Path file = fleet(7);
    EmbeddedBroker broker = EmbeddedBroker.onLoopback(0);
    try (MqttConnection link = MqttConnection.open(Broker.at(broker.url()), "test", notice -> {})) {
      CompletableFuture<Cli> bench =
          Fixtures.inBackground(
              () ->
                  Cli.run(
                      "bench",
                      file,
                      "--broker",
                      broker.url(),
                      "--wait",
                      2,
                      "--out",
                      folder.resolve("out")));
      RunWatch watch = new RunWatch(link, Topics.of("fleet"), run -> true);
      watch.await();
      List<Claim> claims = new ArrayList<>();
      for (int tick = 0; !watch.latest().over() && !bench.isDone(); tick++) {
        if (tick % 10 == 0 && claims.size() < 6) {
          claims.add(new Claim(link, watch, "c" + claims.size(), notice -> {}));
        }
        claims.forEach(Claim::keep);
        Thread.sleep(50);
      }
      Fixtures.assertSays(bench.join().assertStatus(3).err(), "No computer joined for c6 within");
    } finally {
      broker.closeInBackground();
    }
  }

  private Path fleet(int size) throws IOException {
    StringBuilder text =
        new StringBuilder("format: 1\nduration_s: 0.5\nlinks: ring\nspacecraft:\n");
    for (int i = 0; i < size; i++) {
      text.append(
          "  - {name: c%s, position_m: [0, %2$s, 0], slot_m: [0, %2$s, 0]}\n".formatted(i, 30 * i));
    }
    text.append("navigation: {source: tracker}\ncontrol: {law: consensus}\n");
    return Files.writeString(folder.resolve("fleet.yaml"), text);
  }
}
