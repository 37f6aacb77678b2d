package dev.skein.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.json.JsonMessage;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.bench.OrbitTables;
import dev.skein.hil.fault.Fault;
import dev.skein.hil.fault.FaultReader;
import dev.skein.hil.setup.BenchKeys;
import dev.skein.sensors.formation.Formation;
import dev.skein.tools.page.FormationJson;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the views of a formation need of its resolved scenario. */
final class FormationOutline {
  private static final String ORBIT = "orbit";
  private static final Key<List<Section>> SPACECRAFT =
      Key.of(
          "spacecraft",
          JsonMessage.OBJECT.list(1, Formation.MAX_SPACECRAFT),
          "Every run's scenario has it.");

  private final Section top;
  private final Formation formation;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final double outputPeriod;
  private final List<Fault> faults;

  FormationOutline(Section top) {
    this.top = top;
    formation = Formation.read(top, top.get(SPACECRAFT), craft -> new Section(Node.Mapping.EMPTY));
    formation.names().forEach(name -> numbers.put(name, numbers.size()));
    CycleRate rate = formation.rate();
    outputPeriod = rate.time(rate.period(top, BenchKeys.OUTPUT_PERIOD, 1));
    FaultReader reader = new FaultReader(formation, Long.MAX_VALUE, warning -> {});
    faults = top.find(FaultReader.KEY).orElse(List.of()).stream().map(reader::read).toList();
  }

  Formation formation() {
    return formation;
  }

  /** A craft's number; -1 if the scenario has no such craft. */
  int craft(String name) {
    return numbers.getOrDefault(name, -1);
  }

  double outputPeriod() {
    return outputPeriod;
  }

  /** The seconds between a craft's rows of elements. */
  double elementsPeriod() {
    CycleRate rate = formation.rate();
    return rate.time(
        OrbitTables.elementsPeriod(
            rate, RunKeys.lastCycle(top, rate), rate.period(top, BenchKeys.OUTPUT_PERIOD, 1)));
  }

  boolean inOrbit() {
    return top.node().find(ORBIT).isPresent()
        || top.get(SPACECRAFT).get(0).node().find(ORBIT).isPresent();
  }

  /** Writes fields into an open object. */
  void write(JsonGenerator json) throws IOException {
    FormationJson.write(json, formation);
    json.writeBooleanField("inOrbit", inOrbit());
    json.writeStringField("law", word("control", "law"));
    json.writeStringField("hardware", word("vehicle", "hardware"));
    json.writeStringField("keepOut", word("control", "keep_out_m"));
    json.writeStringField("tolerance", word("control", "tolerance_m"));
    json.writeStringField("hold", word("scoring", "hold_s"));
    writeFaults(json);
  }

  private void writeFaults(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("faults");
    for (Fault fault : faults) {
      json.writeStartObject();
      json.writeStringField("kind", Spelling.of(fault.kind()));
      json.writeNumberField("craft", fault.craft());
      json.writeNumberField("from", formation.rate().time(fault.from()));
      if (fault.until() != Long.MAX_VALUE) {
        json.writeNumberField("until", formation.rate().time(fault.until()));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** A setting as written; empty if it was left out. */
  private String word(String group, String key) {
    return top.node()
        .find(group)
        .flatMap(node -> Keys.asMapping(node).find(key))
        .map(node -> Spelling.printable(Type.TEXT.read(node)))
        .orElse("");
  }
}
