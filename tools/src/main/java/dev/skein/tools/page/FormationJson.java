package dev.skein.tools.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.settings.Spelling;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;
import java.io.IOException;

/** A formation as the pages' scripts take it. */
public final class FormationJson {

  private FormationJson() {}

  /** Writes fields into an open object. */
  public static void write(JsonGenerator json, Formation formation) throws IOException {
    NodesJson.write(json, formation.names(), formation.rate());
    json.writeStringField("navigation", Spelling.of(formation.navigation().source()));

    json.writeArrayFieldStart("links");
    for (LinkGraph.Edge edge : formation.links().edges()) {
      json.writeArray(new int[] {edge.from(), edge.to()}, 0, 2);
    }
    json.writeEndArray();
  }
}
