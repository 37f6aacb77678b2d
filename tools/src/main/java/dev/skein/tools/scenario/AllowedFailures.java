package dev.skein.tools.scenario;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.failure.FailureKind;
import java.util.List;

/** A scenario's {@code allow}. */
final class AllowedFailures {
  private static final String NEVER = Spelling.of(FailureKind.NOT_FINITE);

  private AllowedFailures() {}

  /** {@code kinds} are those that the application's plant can report. */
  static Key<List<String>> key(List<String> kinds) {
    Type<String> kind = Type.choice(kinds.stream().filter(k -> !k.equals(NEVER)).toList());
    return Key.of(
        "allow",
        new Type<>(kind.shape(), node -> kind.read(allowable(node))).list(0, 100),
        "Kinds of failure that this scenario means to cause, and that therefore do not fail it.");
  }

  static List<String> read(Section scenario, List<String> kinds) {
    return scenario.find(key(kinds)).orElse(List.of());
  }

  private static Node allowable(Node node) {
    if (node instanceof Node.Scalar word && word.text().equalsIgnoreCase(NEVER)) {
      throw node.place().error(NEVER + " cannot be allowed, since the run ends there; take it out");
    }
    return node;
  }
}
