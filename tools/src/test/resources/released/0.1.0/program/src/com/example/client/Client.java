package com.example.client;

import dev.skein.fsw.realtime.Sleeper;
import dev.skein.fsw.realtime.ThreadPolicy;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioSource;
import dev.skein.tools.session.Onboard;
import dev.skein.tools.session.Pacing;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;

/**
 * Uses release 0.1.0 as a library, and prints the same on every later one. A later algorithm may
 * change a digest, so flights are compared with one another and not printed.
 */
public final class Client {
  static final Duration WAIT = Duration.ofSeconds(120);
  static final BenchObserver NOBODY = new BenchObserver() {};

  private Client() {}

  /** Takes the scenario, and an empty folder. */
  public static void main(String[] args) {
    try {
      ScenarioSource source = ScenarioSource.load(Path.of(args[0])).set("duration_s=20");
      Path folder = Path.of(args[1]);
      InMemory.tryOn(source, folder);
      OverBroker.tryOn(source);
      Timing.tryOn();
      System.exit(0);
    } catch (Exception | Error e) {
      e.printStackTrace();
      System.exit(1);
    }
  }

  static void show(String what, Object value) {
    System.out.println(what + ": " + value);
  }

  /** Stops at what is false, so that both runs cannot be wrong alike. */
  static void check(String what, boolean holds) {
    if (!holds) {
      throw new AssertionError("Not so: " + what);
    }
    System.out.println(what);
  }

  static void showFailure(String what, Callable<?> work) {
    try {
      work.call();
    } catch (Exception e) {
      show(what, e.getClass().getName());
      return;
    }
    throw new AssertionError("No failure: " + what);
  }

  static Scenario read(ScenarioSource source) {
    return source.read(FlightSoftware.load(Client.class.getClassLoader()));
  }

  static Pacing pacing(Duration watchdog) {
    return new Pacing(Sleeper.PARK, new ThreadPolicy(0, OptionalInt.empty()), watchdog);
  }

  static Onboard.Storage nowhere() {
    return new Onboard.Storage(Optional.empty(), Optional.empty());
  }
}
