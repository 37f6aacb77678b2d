package dev.skein.tools.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads the data back out of a report, and lends tests the sample run. */
final class Reports {
  static final Path SAMPLE = Flights.ROOT.resolve("tools/src/test/resources/run-v1");

  private static final String DATA = "id=\"data\">";

  private Reports() {}

  static Path copyOfSample(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(SAMPLE)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return folder;
  }

  static JsonNode data(Path folder) throws IOException {
    String page = Files.readString(folder.resolve(RunReport.NAME));
    int start = page.indexOf(DATA) + DATA.length();
    return new ObjectMapper().readTree(page.substring(start, page.indexOf("</script>", start)));
  }

  static float[] floats(JsonNode encoded) {
    byte[] bytes = Base64.getDecoder().decode(encoded.asText());
    FloatBuffer numbers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    float[] values = new float[numbers.remaining()];
    numbers.get(values);
    return values;
  }

  static void edit(Path file, UnaryOperator<String> change) throws IOException {
    Files.writeString(file, change.apply(Files.readString(file)));
  }
}
