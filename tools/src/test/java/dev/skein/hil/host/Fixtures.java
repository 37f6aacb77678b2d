package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.host.Onboard;
import dev.skein.fsw.host.Pacing;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.realtime.Sleeper;
import dev.skein.fsw.realtime.ThreadPolicy;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.FormationTables;
import dev.skein.hil.bench.TruthRow;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.results.RunResult;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioSource;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** What the tests of sessions share. Waits are long, since they are only reached on a failure. */
final class Fixtures {
  static final Path PAIR =
      Flights.ROOT.resolve("tools/src/test/resources/dev/skein/tools/session/pair.yaml");
  static final Duration WAIT = Duration.ofSeconds(120);
  static final Pacing PACING =
      new Pacing(Sleeper.PARK, new ThreadPolicy(0, OptionalInt.empty()), WAIT);

  private Fixtures() {}

  static Scenario pair(String... changes) {
    ScenarioSource source = ScenarioSource.load(PAIR);
    for (String change : changes) {
      source = source.set(change);
    }
    return source.read(FlightSoftware.builtIn());
  }

  static RunResult inMemory(Scenario scenario) {
    return Flights.simulate(scenario, new BenchObserver() {});
  }

  static List<Onboard.Storage> recordingIn(Path folder, Scenario scenario) {
    return scenario.spacecraft().stream()
        .map(
            name ->
                new Onboard.Storage(Optional.of(folder.resolve(name + ".skr")), Optional.empty()))
        .toList();
  }

  /** In lockstep. {@code atTime} runs on the bench's thread at each output period, and holds it. */
  static SessionResult overMqtt(
      Scenario scenario, String url, List<Onboard.Storage> storage, DoubleConsumer atTime)
      throws IOException, InterruptedException {
    BenchObserver observer =
        new BenchObserver() {
          @Override
          public void truth(TruthRow row) {
            if (row.spacecraft().equals(scenario.spacecraft().get(0))) {
              atTime.accept(row.time());
            }
          }
        };
    Setup setup =
        new Setup(Optional.of(Broker.at(url).waiting(WAIT)), storage, OptionalLong.empty(), PACING);
    return Session.fly(
        scenario.plan(), FormationTables.feeding(observer), setup, notice -> {}, cycle -> {});
  }

  static <T> CompletableFuture<T> inBackground(Callable<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    Thread thread =
        new Thread(
            () -> {
              try {
                result.complete(work.call());
              } catch (Exception | AssertionError e) {
                result.completeExceptionally(e);
              }
            });
    thread.setDaemon(true);
    thread.start();
    return result;
  }

  static void await(String what, BooleanSupplier condition) {
    Timeout patience = new Timeout(WAIT);
    while (!condition.getAsBoolean()) {
      assertFalse(patience.isSpent(), "Never saw " + what);
      LockSupport.parkNanos(10_000_000);
    }
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "No '" + part + "' in: " + text);
    }
  }
}
