package dev.skein.tools.benchmark;

import dev.skein.fsw.host.Onboard;
import dev.skein.fsw.host.Pacing;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.realtime.Sleeper;
import dev.skein.fsw.realtime.ThreadPolicy;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.FormationTables;
import dev.skein.hil.bench.TruthRow;
import dev.skein.hil.host.Mosquitto;
import dev.skein.hil.host.Session;
import dev.skein.hil.host.Setup;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioSource;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;

/**
 * Lockstep with one craft against two bare Paho clients, in turns, through one Mosquitto. Each line
 * of output is one round's two rates. Arguments: a scenario, a scratch folder, and the rounds.
 */
public final class RoundTripBenchmark {
  private static final int WARM_UP_ROUNDS = 2;

  /** About the size of one craft's frames. */
  private static final int PAYLOAD_BYTES = 256;

  private RoundTripBenchmark() {}

  public static void main(String[] args) throws Exception {
    Scenario scenario = ScenarioSource.load(Path.of(args[0])).read(FlightSoftware.builtIn());
    int cycles = (int) scenario.bench().lastCycle();
    try (Mosquitto broker = new Mosquitto(Mosquitto.find().orElseThrow(), Path.of(args[1]))) {
      for (int round = -WARM_UP_ROUNDS; round < Integer.parseInt(args[2]); round++) {
        double bare = BareClients.roundTripsPerSecond(broker.url(), PAYLOAD_BYTES, cycles);
        double lockstep = cyclesPerSecond(scenario, broker.url());
        if (round >= 0) {
          System.out.println(bare + " " + lockstep);
        }
      }
    }
  }

  /** Timed from the first second of flight to the last, which leaves the handshake out. */
  private static double cyclesPerSecond(Scenario scenario, String url) throws Exception {
    TreeMap<Double, Long> reached = new TreeMap<>();
    BenchObserver stopwatch =
        new BenchObserver() {
          @Override
          public void truth(TruthRow row) {
            reached.put(row.time(), System.nanoTime());
          }
        };
    Setup setup =
        new Setup(
            Optional.of(Broker.at(url)),
            List.of(new Onboard.Storage(Optional.empty(), Optional.empty())),
            OptionalLong.empty(),
            new Pacing(
                Sleeper.PARK, new ThreadPolicy(0, OptionalInt.empty()), Duration.ofMinutes(1)));
    Session.fly(
        scenario.plan(), FormationTables.feeding(stopwatch), setup, notice -> {}, cycle -> {});
    Map.Entry<Double, Long> first = reached.higherEntry(0.0);
    Map.Entry<Double, Long> last = reached.lastEntry();
    double cycles = (last.getKey() - first.getKey()) * scenario.flight().rate().hertz();
    return cycles * 1e9 / (last.getValue() - first.getValue());
  }
}
