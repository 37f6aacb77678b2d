package dev.skein.fsw.dictionary;

import dev.skein.fsw.limit.Limit;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.telemetry.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** One channel's limits as an alarm. */
final class XtceAlarms {
  private XtceAlarms() {}

  /** The alarm is empty if there is nothing to check. */
  static Element of(List<Limit> limits, List<String> choices) {
    // A channel is sent once a second, and XTCE has one count for all of its ranges.
    double seconds = limits.stream().mapToDouble(Limit::persistence).min().orElse(0);
    return Element.of("DefaultAlarm", "minViolations", "" + (int) (Math.ceil(seconds) + 1))
        .withFilled(choices.isEmpty() ? ranges(limits) : states(limits, choices));
  }

  private static Element ranges(List<Limit> limits) {
    Element ranges = Element.of("StaticAlarmRanges");
    for (Severity severity : Severity.values()) {
      List<Limit> alike = limits.stream().filter(limit -> limit.severity() == severity).toList();
      List<String> ends = new ArrayList<>();
      alike.stream()
          .flatMapToDouble(limit -> limit.min().stream())
          .max()
          .ifPresent(min -> ends.addAll(List.of("minInclusive", Node.of(min).text())));
      alike.stream()
          .flatMapToDouble(limit -> limit.max().stream())
          .min()
          .ifPresent(max -> ends.addAll(List.of("maxInclusive", Node.of(max).text())));
      if (!ends.isEmpty()) {
        ranges.with(Element.of(level(severity) + "Range", ends.toArray(String[]::new)));
      }
    }
    return ranges;
  }

  private static Element states(List<Limit> limits, List<String> choices) {
    Element states = Element.of("EnumerationAlarmList");
    for (String choice : choices) {
      limits.stream()
          .filter(limit -> !limit.allows(choices.indexOf(choice)))
          .map(Limit::severity)
          .max(Comparator.naturalOrder())
          .map(worst -> level(worst).toLowerCase(Locale.ROOT))
          .ifPresent(
              level ->
                  states.with(
                      Element.of(
                          "EnumerationAlarm", "alarmLevel", level, "enumerationLabel", choice)));
    }
    return states;
  }

  private static String level(Severity severity) {
    return switch (severity) {
      case INFO -> "Watch";
      case WARNING -> "Warning";
      case ERROR -> "Critical";
    };
  }
}
