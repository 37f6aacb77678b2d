package dev.skein.tools.page;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins JavaScript modules into one script, so that a page needs no server and the build no Node.
 *
 * <p>It knows one-line {@code import { a } from './b.js';} and {@code import './c.css';}, and
 * {@code export} in front of a function, class or const. Each module keeps its own scope, but
 * exported names must differ across a page.
 */
final class Bundle {
  private static final String ROOT = "/dev/skein/tools/";
  private static final String EXPORT = "export ";
  private static final Pattern DECLARED = Pattern.compile("(?:function|class|const) (\\w+)");

  private final Set<String> included = new HashSet<>();
  private final StringBuilder script = new StringBuilder();
  private final StringBuilder style = new StringBuilder();

  private Bundle() {}

  static Bundle of(String module) throws IOException {
    Bundle bundle = new Bundle();
    bundle.include(ROOT + module);
    return bundle;
  }

  /** Lines end as a browser reads them, whatever the checkout did, so the script's hash holds. */
  static String resource(String path) throws IOException {
    try (InputStream in = Bundle.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException("The build left out " + path);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  String script() {
    return script.toString();
  }

  String style() {
    return style.toString();
  }

  private void include(String path) throws IOException {
    if (!included.add(path)) {
      return;
    }
    if (path.endsWith(".css")) {
      style.append(resource(path));
    } else {
      includeModule(path);
    }
  }

  private void includeModule(String path) throws IOException {
    StringBuilder body = new StringBuilder();
    StringJoiner exports = new StringJoiner(", ", "{", "}");
    for (String line : resource(path).split("\n", -1)) {
      if (line.startsWith("import ")) {
        String target = line.substring(line.indexOf('\'') + 1, line.lastIndexOf('\''));
        include(URI.create(path).resolve(target).getPath());
      } else if (line.startsWith(EXPORT)) {
        exports.add(declaredName(line));
        body.append(line, EXPORT.length(), line.length()).append('\n');
      } else {
        body.append(line).append('\n');
      }
    }
    script.append("\nconst ").append(exports).append(" = (() => {\n").append(body);
    script.append("return ").append(exports).append(";\n})();\n");
  }

  private static String declaredName(String line) {
    Matcher declared = DECLARED.matcher(line);
    if (!declared.find()) {
      throw new IllegalStateException("Only a declaration can be exported: " + line);
    }
    return declared.group(1);
  }
}
