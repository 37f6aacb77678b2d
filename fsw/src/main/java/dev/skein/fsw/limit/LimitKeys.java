package dev.skein.fsw.limit;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.telemetry.Severity;
import java.util.List;
import java.util.OptionalDouble;

/** The {@code limits} key of a scenario and of a flight configuration. */
@Internal
public final class LimitKeys {
  private static final int MOST_LIMITS = 1000;

  public static final Key<String> CHANNEL =
      Key.of("channel", Type.TEXT, "Which channel, as component.channel.").required();
  public static final Key<Node> SPACECRAFT =
      Key.of(
          "spacecraft", Type.ANY, "Whose; every craft that has the channel if this is left out.");
  private static final Key<Double> MIN = Key.of("min", Type.NUMBER, "The least value allowed.");
  private static final Key<Double> MAX = Key.of("max", Type.NUMBER, "The greatest value allowed.");
  private static final Key<Double> PERSISTENCE =
      Key.of("persistence_s", Type.number(0, 1e8), "How long it must stay outside to count.")
          .byDefault(0);
  private static final Key<Severity> SEVERITY =
      Key.of("severity", Type.choice(Severity.values()), "Of the event that a violation raises.")
          .byDefault("warning");
  private static final Key<String> COMMAND = Key.of("command", Type.TEXT, "Its name.").required();
  private static final Key<Node> ARGUMENTS =
      Key.of("args", Type.ANY, "Its arguments, by name.").byDefault(Node.Mapping.EMPTY);
  private static final Key<Boolean> OVERRIDES_ABORT =
      Key.of("overrides_abort", Type.FLAG, "Whether it runs even where it might undo an abort.")
          .byDefault(false);
  private static final Key<Section> RESPONSE =
      Key.of(
          "response",
          Type.section(Keys.of(COMMAND, ARGUMENTS, OVERRIDES_ABORT)),
          "A command that the computer gives itself, once for each violation.");

  public static final Key<List<Section>> LIMITS =
      Key.of(
          "limits",
          Type.section(Keys.of(CHANNEL, SPACECRAFT, MIN, MAX, PERSISTENCE, SEVERITY, RESPONSE))
              .list(0, MOST_LIMITS),
          "Ranges that channels must keep, checked on board in every cycle.");

  private LimitKeys() {}

  /** One of the list's items, for a computer with these channels and commands. */
  public static Limit read(Section item, List<String> channels, List<CommandSpec> commands) {
    Limit limit =
        new Limit(
            known(item, CHANNEL, channels),
            bound(item, MIN),
            bound(item, MAX),
            item.get(PERSISTENCE),
            item.get(SEVERITY),
            item.find(RESPONSE).map(response -> response(response, commands)));
    if (!item.has(MIN) && !item.has(MAX)) {
      throw item.place().error("sets no range; give min, max or both");
    }
    if (item.has(MIN) && item.has(MAX) && item.get(MIN) > item.get(MAX)) {
      throw item.error(MIN, "is above max, so no value is allowed; swap them");
    }
    return limit;
  }

  /** The name under a key, or an error with the nearest of those known. */
  public static String known(Section item, Key<String> key, List<String> names) {
    String name = item.get(key).strip();
    if (!names.contains(name)) {
      throw item.error(key, Spelling.unknown(key.name(), name, names));
    }
    return name;
  }

  private static Limit.Response response(Section response, List<CommandSpec> commands) {
    List<String> names = commands.stream().map(CommandSpec::name).toList();
    CommandSpec command = commands.get(names.indexOf(known(response, COMMAND, names)));
    Section arguments = command.keys().read(response.get(ARGUMENTS));
    return new Limit.Response(command.name(), arguments.node(), response.get(OVERRIDES_ABORT));
  }

  private static OptionalDouble bound(Section item, Key<Double> key) {
    return item.has(key) ? OptionalDouble.of(item.get(key)) : OptionalDouble.empty();
  }
}
