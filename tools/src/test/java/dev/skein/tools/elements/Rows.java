package dev.skein.tools.elements;

import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.host.Simulation;
import dev.skein.tools.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Flies a scenario, and keeps its tables and the texts of its events. */
final class Rows implements RunObserver {
  final List<String> events = new ArrayList<>();
  final Map<String, Double> metrics = new HashMap<>();

  private final Map<Table, List<double[]>> tables = new HashMap<>();

  static Rows of(Scenario scenario) {
    Rows rows = new Rows();
    rows.metrics.putAll(Simulation.fly(scenario.plan(), rows, cycle -> {}).metrics());
    return rows;
  }

  List<double[]> values(Table table) {
    return tables.computeIfAbsent(table, unseen -> new ArrayList<>());
  }

  @Override
  public void row(Table table, double time, List<String> labels, double[] values) {
    values(table).add(values.clone());
  }

  @Override
  public void event(double time, String node, EventPacket event) {
    events.add(event.text());
  }
}
