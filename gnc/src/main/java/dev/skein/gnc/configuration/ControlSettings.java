package dev.skein.gnc.configuration;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.SlotFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * The {@code control} section.
 *
 * @param laws the one that flies first, then those that a command can switch to
 * @param keepOut the least distance that the guard allows between two craft
 */
public record ControlSettings(List<LawSettings> laws, long startCycle, Optional<Double> keepOut) {
  /** The law that commands no force and no torque. */
  public static final String NO_LAW = "none";

  public static final Key<Double> START =
      Key.of("start_s", Type.number(0, 1e9), "When the law may first act.").byDefault(0);
  public static final Key<Double> KEEP_OUT =
      Key.of("keep_out_m", Type.positive(1e6), "The least distance allowed between two craft.");

  @Internal public static final double LONGEST_TRANSFER = 1e7;

  @Internal
  public static final Key<Double> TRANSFER =
      Key.of(
          "transfer_s",
          Type.number(1, LONGEST_TRANSFER),
          "Each move to a slot follows a least-fuel plan, and arrives this long after it begins.");

  @Internal
  public static final Key<Double> PASSIVE =
      Key.of(
              "passive_s",
              Type.number(0, 1e6),
              "How long a craft that lost all thrust must stay clear of those that cannot dodge.")
          .byDefault(0);

  public static final Key<List<Node>> ALTERNATIVES =
      Key.of(
          "alternatives",
          Type.ANY.list(0, 8),
          "Other laws, each with its own keys, that the switch-law command can select.");
  public static final Keys KEYS =
      LawSettings.KEYS.and(START, KEEP_OUT, PASSIVE, TRANSFER, SlotFrame.KEY, ALTERNATIVES);

  public LawSettings first() {
    return laws.get(0);
  }

  /** The same under every law. */
  @Internal
  public SlotFrame slotFrame() {
    return first().section().find(SlotFrame.KEY).orElse(SlotFrame.LVLH);
  }

  /** How long a planned move takes, if moves are planned. The same under every law. */
  @Internal
  public Optional<Double> transfer() {
    return first().section().find(TRANSFER);
  }

  /** The horizon of passive safety in seconds, the same under every law; 0 for none. */
  @Internal
  public double passiveSeconds() {
    return first().section().get(PASSIVE);
  }

  /** What a command can switch to. No law at all is always among them. */
  public List<String> lawNames() {
    return Stream.concat(laws.stream().map(LawSettings::name), Stream.of(NO_LAW))
        .distinct()
        .toList();
  }

  static ControlSettings read(Node node, Formation formation, SortedMap<String, Keys> lawKeys) {
    List<LawSettings> laws =
        new ArrayList<>(List.of(LawSettings.read(node, KEYS, lawKeys, formation)));
    Section control = laws.get(0).section();
    if (control.get(PASSIVE) > 0 && control.find(KEEP_OUT).isEmpty()) {
      throw control.error(PASSIVE, "needs a distance to keep; add keep_out_m, or leave this out");
    }
    for (Node item : control.find(ALTERNATIVES).orElse(List.of())) {
      LawSettings law = LawSettings.read(item, LawSettings.KEYS, lawKeys, formation);
      if (laws.stream().anyMatch(other -> other.name().equals(law.name()))) {
        throw law.section().error(LawSettings.LAW, law.name() + " is already set up; give it once");
      }
      laws.add(law);
    }
    return new ControlSettings(
        List.copyOf(laws),
        formation.rate().firstCycleFrom(control.get(START)),
        control.find(KEEP_OUT));
  }
}
