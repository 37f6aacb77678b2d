package dev.skein.tools.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.time.CycleRate;
import java.io.IOException;
import java.util.List;

/** Any application's computers as the pages' scripts take them. */
@Internal
public final class NodesJson {
  private NodesJson() {}

  /** Writes fields into an open object. */
  public static void write(JsonGenerator json, List<String> names, CycleRate rate)
      throws IOException {
    json.writeNumberField("cycleHz", rate.hertz());
    json.writeFieldName("names");
    json.writeArray(names.toArray(String[]::new), 0, names.size());
  }
}
