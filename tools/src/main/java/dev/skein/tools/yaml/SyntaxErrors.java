package dev.skein.tools.yaml;

import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import java.util.Locale;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Turns the parser's complaints into one line with a place and a remedy. */
final class SyntaxErrors {
  private SyntaxErrors() {}

  static SettingsException explain(YamlEngineException failure, String text, Place place) {
    if (failure instanceof ReaderException unreadable) {
      int index = Math.max(0, text.indexOf(unreadable.getCodePoint()));
      int line = (int) text.substring(0, index).chars().filter(c -> c == '\n').count();
      return atLine(place, line)
          .error(
              String.format(
                  Locale.ROOT,
                  "holds the control character U+%04X; remove it",
                  unreadable.getCodePoint()));
    }
    if (!(failure instanceof MarkedYamlEngineException marked)) {
      return place.error("is not valid YAML: " + failure.getMessage());
    }
    int line = marked.getProblemMark().map(Mark::getLine).orElse(0);
    String problem = String.valueOf(marked.getProblem()).lines().findFirst().orElse("");
    String begun =
        marked
            .getContextMark()
            .filter(mark -> place.line() > 0 && mark.getLine() != line)
            .map(mark -> " (" + marked.getContext() + " from line " + (mark.getLine() + 1) + ")")
            .orElse("");
    String remedy =
        problem.contains("TAB")
            ? "replace tabs with spaces"
            : "check the indentation, brackets and quotes, and the space after each colon";
    return atLine(place, line).error("is not valid YAML: " + problem + begun + "; " + remedy);
  }

  private static Place atLine(Place place, int fromZero) {
    return place.line() > 0 ? place.atLine(fromZero + 1) : place;
  }
}
