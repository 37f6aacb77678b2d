package dev.skein.sensors.formation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The spacecraft, numbered from 0 in the order written, and how they are joined and measured. */
public record Formation(
    CycleRate rate, List<Member> members, LinkGraph links, NavigationSettings navigation) {
  public static final int MAX_SPACECRAFT = 200;

  public static final Key<Double> CYCLE_HZ = RunKeys.CYCLE_HZ;

  /** A craft's name, left for {@link #find} to look up. */
  public static final Type<Node> CRAFT = new Type<>(Type.TEXT.shape(), node -> node);

  /** Every top-level key but {@code spacecraft}, whose own keys differ between the two sides. */
  public static final Keys KEYS =
      Keys.of(CYCLE_HZ, RunKeys.DELAY_CYCLES, LinksReader.KEY, NavigationSettings.KEY);

  public Formation {
    members = List.copyOf(members);
  }

  /**
   * Reads a formation from its top section and each craft's, and a way to find a craft's vehicle.
   */
  public static Formation read(
      Section top, List<Section> spacecraft, Function<Section, Section> vehicleOf) {
    CycleRate rate = RunKeys.rate(top, CYCLE_HZ);
    List<Member> members = new ArrayList<>();
    List<String> names = spacecraft.stream().map(craft -> craft.get(Member.NAME)).toList();
    for (Section craft : spacecraft) {
      Member member = Member.read(craft, VehicleSpec.read(vehicleOf.apply(craft), rate), names);
      // Names become file names, and some file systems ignore case.
      if (members.stream().anyMatch(other -> other.name().equalsIgnoreCase(member.name()))) {
        throw craft.error(Member.NAME, "'" + member.name() + "' is used twice; rename one");
      }
      if (member.freeFlying() && !members.isEmpty()) {
        throw craft.error(
            Member.FREE_FLYING, "only the first spacecraft can be free flying; move it to the top");
      }
      members.add(member);
    }
    Section navigation = top.get(NavigationSettings.KEY);
    Formation formation =
        new Formation(
            rate, members, LinksReader.read(top, names), NavigationSettings.read(navigation, rate));
    if (formation.usesAff() && !formation.hasFreeFlyer()) {
      throw navigation.error(
          NavigationSettings.SOURCE,
          "aff needs a free flyer to measure from; give the first spacecraft free_flying: true,"
              + " or use navigation: {source: tracker}");
    }
    return formation;
  }

  public int size() {
    return members.size();
  }

  public Member member(int craft) {
    return members.get(craft);
  }

  public List<String> names() {
    return members.stream().map(Member::name).toList();
  }

  /** If so, it is craft 0. */
  public boolean hasFreeFlyer() {
    return members.get(0).freeFlying();
  }

  /** Whether the crafts' layouts call for the same packets, events and components. */
  @Internal
  public boolean hasLikeLayouts() {
    return members.stream()
            .map(Member::vehicle)
            .map(v -> List.<Object>of(v.thrusters().count(), v.wheels().count(), v.turnsToBurn()))
            .distinct()
            .count()
        <= 1;
  }

  public boolean usesAff() {
    return navigation.source() == NavigationSettings.Source.AFF;
  }

  /** The number of the craft that a node names, or an error at that node. */
  public int find(Node name) {
    return find(name, names());
  }

  static int find(Node name, List<String> names) {
    String text = Type.TEXT.read(name);
    if (!names.contains(text)) {
      throw name.place().error(Spelling.unknown("spacecraft", text, names));
    }
    return names.indexOf(text);
  }
}
