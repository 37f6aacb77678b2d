package dev.skein.tools.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.settings.Spelling;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;
import java.io.IOException;
import java.util.List;

/** A formation as the pages' scripts take it. */
public final class FormationJson {
  private static final int MOST_LINKS_DRAWN = 1000;

  private FormationJson() {}

  /** Writes fields into an open object. */
  public static void write(JsonGenerator json, Formation formation) throws IOException {
    json.writeNumberField("cycleHz", formation.rate().hertz());
    json.writeStringField("navigation", Spelling.of(formation.navigation().source()));
    json.writeFieldName("names");
    json.writeArray(formation.names().toArray(String[]::new), 0, formation.size());
    List<LinkGraph.Edge> edges = formation.links().edges();
    json.writeNumberField("linkCount", edges.size());
    json.writeArrayFieldStart("links");
    for (LinkGraph.Edge edge : edges.subList(0, Math.min(edges.size(), MOST_LINKS_DRAWN))) {
      json.writeArray(new int[] {edge.from(), edge.to()}, 0, 2);
    }
    json.writeEndArray();
  }
}
