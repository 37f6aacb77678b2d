package dev.skein.gnc.computer;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import java.util.List;

/** The extensions that a configuration names, and the built-in parts that they replace. */
final class ChosenExtensions {
  /** A factory, with the settings to call it with. */
  record Choice<F>(F factory, Section settings) {}

  private final List<Choice<Extension>> chosen;

  /** Refuses two extensions that replace one part. */
  ChosenExtensions(List<Choice<Extension>> chosen) {
    this.chosen = List.copyOf(chosen);
    requireOneAtMost(AttitudeEstimatorFactory.class, "attitude estimator");
    requireOneAtMost(AttitudeControllerFactory.class, "attitude controller");
    requireOneAtMost(RelativeNavigationFactory.class, "relative navigation");
  }

  List<Choice<Extension>> all() {
    return chosen;
  }

  /** The extension that replaces a part, or else the built-in factory. */
  <F> Choice<F> choose(Class<F> part, F builtIn) {
    return replacing(part).stream()
        .findFirst()
        .map(choice -> new Choice<>(part.cast(choice.factory()), choice.settings()))
        .orElse(new Choice<>(builtIn, new Section(Node.Mapping.EMPTY)));
  }

  private List<Choice<Extension>> replacing(Class<?> part) {
    return chosen.stream().filter(choice -> part.isInstance(choice.factory())).toList();
  }

  private void requireOneAtMost(Class<?> part, String partName) {
    List<Choice<Extension>> rivals = replacing(part);
    if (rivals.size() > 1) {
      throw rivals
          .get(1)
          .settings()
          .place()
          .error(
              "%s and %s both replace the %s; keep one of them"
                  .formatted(
                      Spelling.quote(rivals.get(0).factory().name()),
                      Spelling.quote(rivals.get(1).factory().name()),
                      partName));
    }
  }
}
