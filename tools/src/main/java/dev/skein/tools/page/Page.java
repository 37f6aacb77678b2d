package dev.skein.tools.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.skein.tools.results.JsonOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/**
 * One HTML file that holds its own scripts, style and data. Its policy lets no other script run,
 * and lets it fetch from nowhere but where it came from.
 */
public final class Page {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final String BEFORE_DATA =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-%s'; \
      style-src 'unsafe-inline'; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'">
      <title>%s</title>
      <link rel="icon" href="data:,">
      <style>
      %s</style>
      </head>
      <body>
      <noscript>This page needs JavaScript.</noscript>
      <script type="application/json" id="data">\
      """;
  private static final String AFTER_DATA =
      """
      </script>
      <script type="module">%s</script>
      </body>
      </html>
      """;

  private Page() {}

  /**
   * The page, in UTF-8.
   *
   * @param module the script that builds it, as a resource under {@code dev/skein/tools}, such as
   *     {@code report/report.js}; whatever that imports comes with it
   * @param data what the script's {@code pageData()} returns
   */
  public static byte[] render(String title, String module, JsonOutput.Members data)
      throws IOException {
    Bundle bundle = Bundle.of(module);
    String script =
        "\n/* uPlot, which draws the plots:\n\n"
            + Bundle.resource(UPLOT + "LICENSE")
            + "*/\n"
            + Bundle.resource(UPLOT + "dist/uPlot.iife.min.js")
            + bundle.script();
    String style =
        Bundle.resource(UPLOT + "dist/uPlot.min.css")
            + Bundle.resource("/dev/skein/tools/page/page.css")
            + bundle.style();
    String safeTitle = title.replace("&", "&amp;").replace("<", "&lt;");
    byte[] before = utf8(BEFORE_DATA.formatted(sha256(script), safeTitle, style));
    byte[] json = json(data);
    byte[] after = utf8(AFTER_DATA.formatted(script));
    return ByteBuffer.allocate(before.length + json.length + after.length)
        .put(before)
        .put(json)
        .put(after)
        .array();
  }

  /** One JSON object in UTF-8, with no white space and nothing that HTML would take for a tag. */
  public static byte[] json(JsonOutput.Members members) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.writeStartObject();
      members.write(json);
      json.writeEndObject();
    }
    // Latin-1 carries any bytes through a string unchanged.
    String bytes = out.toString(StandardCharsets.ISO_8859_1);
    return bytes.replace("<", "\\u003c").getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Numbers at 5.3 bytes each, NaN included, for the script's {@code floats()}. */
  public static void floats(JsonGenerator json, float[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(values);
    byte[] encoded = Base64.getEncoder().encode(bytes.array());
    json.writeRawUTF8String(encoded, 0, encoded.length);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static String sha256(String script) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return Base64.getEncoder().encodeToString(digest.digest(utf8(script)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }
}
