package dev.skein.tools.scenario;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.failure.FailureKind;
import java.util.Arrays;
import java.util.List;

/** A scenario's {@code allow}. */
final class AllowedFailures {
  private static final String NEVER = Spelling.of(FailureKind.NOT_FINITE);
  private static final Type<String> KIND =
      Type.choice(
          Arrays.stream(FailureKind.values())
              .map(Spelling::of)
              .filter(k -> !k.equals(NEVER))
              .toList());

  static final Key<List<String>> KEY =
      Key.of(
          "allow",
          new Type<>(KIND.shape(), AllowedFailures::kind).list(0, 100),
          "Kinds of failure that this scenario means to cause, and that therefore do not fail it.");

  private AllowedFailures() {}

  static List<String> read(Section scenario) {
    return scenario.find(KEY).orElse(List.of());
  }

  private static String kind(Node node) {
    if (node instanceof Node.Scalar word && word.text().equalsIgnoreCase(NEVER)) {
      throw node.place().error(NEVER + " cannot be allowed, since the run ends there; take it out");
    }
    return KIND.read(node);
  }
}
