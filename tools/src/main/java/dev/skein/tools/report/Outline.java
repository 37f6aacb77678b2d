package dev.skein.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.bench.FormationTables;
import dev.skein.hil.bench.OrbitTables;
import dev.skein.tools.page.NodesJson;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.yaml.YamlWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a report needs of a scenario. A run's folder holds all of it, so that it makes its report
 * without the orbit files and plugins that flew it.
 *
 * @param tables those to plot column by column: all but the ones that have views of their own
 * @param hasOrbits whether the run has the {@link OrbitTables}
 */
record Outline(
    Section top,
    List<String> nodes,
    CycleRate rate,
    List<Table> tables,
    Optional<FormationOutline> formation,
    boolean hasOrbits) {
  private static final int LONGEST_TEXT = 40_000;
  private static final int LONGEST_NAME = 100;

  Outline {
    if (rate.firstCycleFrom(top.get(RunKeys.DURATION)) > Integer.MAX_VALUE / 2) {
      throw top.error(RunKeys.DURATION, "is longer than any run; restore the run's own scenario");
    }
  }

  static Outline of(Scenario scenario) {
    List<Table> tables = scenario.plan().tables();
    Section top = new Section(scenario.resolved());
    return scenario.isFormation()
        ? ofFormation(top, tables)
        : new Outline(top, scenario.spacecraft(), scenario.rate(), tables, Optional.empty(), false);
  }

  static Outline of(Section top, Summary summary) {
    return top.get(RunKeys.APPLICATION).equals(RunKeys.USUAL_APPLICATION)
        ? ofFormation(top, summary.tables())
        : new Outline(
            top, summary.nodes(), summary.rate(), summary.tables(), Optional.empty(), false);
  }

  static Outline ofFormation(Section top, List<Table> tables) {
    FormationOutline outline = new FormationOutline(top);
    List<String> viewed =
        Stream.concat(FormationTables.ALL.stream(), OrbitTables.ALL.stream())
            .map(Table::name)
            .toList();
    return new Outline(
        top,
        outline.formation().names(),
        outline.formation().rate(),
        tables.stream().filter(table -> !viewed.contains(table.name())).toList(),
        Optional.of(outline),
        tables.stream().anyMatch(table -> table.name().equals(OrbitTables.ELEMENTS.name())));
  }

  double duration() {
    return top.get(RunKeys.DURATION);
  }

  /** No row or event of the run comes later. */
  double latest() {
    return duration() + rate.period();
  }

  void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("scenario");
    json.writeStringField("application", Summary.cut(top.get(RunKeys.APPLICATION), LONGEST_NAME));
    json.writeNumberField("duration", duration());
    if (formation.isPresent()) {
      formation.get().write(json);
    } else {
      NodesJson.write(json, nodes, rate);
    }
    String text = YamlWriter.write(top.node());
    json.writeStringField("text", Summary.cut(text, LONGEST_TEXT));
    json.writeBooleanField("textCut", text.length() > LONGEST_TEXT);
    json.writeEndObject();
  }
}
