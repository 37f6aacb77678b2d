package dev.skein.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.hil.bench.ScoreRow;
import dev.skein.hil.bench.TruthRow;
import java.io.IOException;

/** The plots that have a line for each craft: the columns of score.csv, and delta-v. */
final class CraftPlots {
  private static final String DELTA_V = "delta_v_mps";
  private static final int DELTA_V_COLUMN = TruthRow.COLUMNS.indexOf(DELTA_V);
  private static final int SCORES = ScoreRow.COLUMNS.size();

  private final int size;
  private final Envelope envelope;

  CraftPlots(FormationOutline outline, int budget) {
    size = outline.formation().size();
    envelope = new Envelope((SCORES + 1) * size, outline.outputPeriod(), budget);
  }

  void add(int craft, ScoreRow row) {
    for (int column = 0; column < SCORES; column++) {
      envelope.add(column * size + craft, row.time(), row.values()[column]);
    }
  }

  void add(int craft, TruthRow row) {
    envelope.add(SCORES * size + craft, row.time(), row.values()[DELTA_V_COLUMN]);
  }

  void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("plots");
    envelope.writeAxis(json);
    for (int column = 0; column < SCORES; column++) {
      envelope.writeTraces(json, ScoreRow.COLUMNS.get(column), column * size, size);
    }
    envelope.writeTraces(json, DELTA_V, SCORES * size, size);
    json.writeEndObject();
  }
}
