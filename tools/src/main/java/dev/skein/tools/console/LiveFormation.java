package dev.skein.tools.console;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Spelling;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.hil.bench.TruthSnapshot;
import dev.skein.sensors.vehicle.Device;
import dev.skein.tools.page.FormationJson;
import dev.skein.tools.scenario.FormationApplication;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What the console shows only of a formation: its true positions, its modes and its links. */
final class LiveFormation {
  /** The channels that each craft's status line shows, by the page's names for them. */
  static final Map<String, String> STATUS =
      Map.of(
          "mode", "modeManager.mode",
          "linksValid", "modeManager.linksValid",
          "neighboursHeard", "crosslinkDriver.neighboursHeard");

  private final FlightConfiguration configuration;
  private final String run;
  private volatile List<TruthSnapshot.Craft> truth = List.of();

  private LiveFormation(FlightConfiguration configuration, String run) {
    this.configuration = configuration;
    this.run = run;
  }

  static Optional<LiveFormation> of(FlightProgram program, String run) {
    if (!(program.application() instanceof FormationApplication formation)) {
      return Optional.empty();
    }
    // The rest, such as the limits, is the framework's.
    Node own = program.configuration().keeping(formation.keys().names()::contains);
    return Optional.of(new LiveFormation(formation.software().configure(own), run));
  }

  /** From a craft's retained numbers, which have a bit for each unit that is out of use. */
  static List<String> failedUnits(Map<String, Double> retained) {
    List<String> units = new ArrayList<>();
    name(units, retained.get("thrusterMonitor.failed"), unit -> "thruster " + unit + " failed");
    name(units, retained.get("wheelMonitor.failed"), unit -> "wheel " + unit + " failed");
    for (Device device : Device.values()) {
      String kind = Spelling.of(device);
      name(
          units,
          retained.get("deviceIsolation." + kind),
          unit -> (device.units() > 1 ? kind.replaceFirst("s$", " " + unit) : kind) + " isolated");
    }
    return units;
  }

  private static void name(List<String> units, @Nullable Double mask, IntFunction<String> words) {
    for (int bits = mask == null ? 0 : mask.intValue(); bits != 0; bits &= bits - 1) {
      units.add(words.apply(Integer.numberOfTrailingZeros(bits)));
    }
  }

  /** Takes a message of the run's truth topic. */
  void see(MqttConnection.Message message) {
    TruthSnapshot.read(message)
        .filter(snapshot -> snapshot.run().equals(run))
        .map(TruthSnapshot::spacecraft)
        .filter(fleet -> fleet.size() == configuration.formation().size())
        .ifPresent(fleet -> truth = fleet);
  }

  /** Writes fields into an open object. */
  void describe(JsonGenerator json) throws IOException {
    json.writeBooleanField("inOrbit", configuration.inOrbit());
    FormationJson.write(json, configuration.formation());
  }

  /** Writes fields into a craft's open object. */
  void writeStatus(JsonGenerator json, int craft) throws IOException {
    json.writeNumberField("neighbours", configuration.formation().links().degree(craft));
    List<TruthSnapshot.Craft> seen = truth;
    if (!seen.isEmpty()) {
      json.writeFieldName("position");
      json.writeArray(seen.get(craft).positionM(), 0, 3);
      json.writeNumberField("deltaV", seen.get(craft).spentMps());
    }
  }
}
