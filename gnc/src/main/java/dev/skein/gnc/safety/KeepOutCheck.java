package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.Goal;
import dev.skein.gnc.guidance.OrbitingSlots;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.sensors.formation.Member;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** What the ground asks of a formation that flies with the guard. */
final class KeepOutCheck {
  /** At 97 bytes each, these leave a quarter of a frame for everything else. */
  private static final int MOST_REPORTS = 8000;

  private KeepOutCheck() {}

  /** Refuses links on which the flood of reports could overfill a craft's frame. */
  static void traffic(Formation formation, Place place) {
    for (int craft = 0; craft < formation.size(); craft++) {
      int reports = Math.max(sent(formation.links(), craft), heard(formation.links(), craft));
      if (reports > MOST_REPORTS) {
        throw place.error(
            formation.member(craft).name()
                + " would carry up to "
                + reports
                + " of the guard's reports in a cycle, and the limit is "
                + MOST_REPORTS
                + "; give it fewer links, or fly fewer craft");
      }
    }
  }

  /** Warns of slots that the guard would keep craft out of. */
  static void slots(
      Formation formation, Section control, double radius, Consumer<String> warnings) {
    List<Member> members = formation.members();
    Vec3 scale = control.has(Goal.KEY) ? control.get(Goal.KEY).scale() : new Vec3(1, 1, 1);
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      for (Member other : members.subList(0, i)) {
        double apart = OrbitingSlots.spacing(member, other, scale);
        if (apart < radius * Barrier.STANDOFF) {
          warnings.accept(
              control
                  .place(ControlSettings.KEEP_OUT)
                  .say(
                      "the slots of "
                          + other.name()
                          + " and "
                          + member.name()
                          + " are too close for the guard to let both be reached; move them apart, or lower it"));
          return;
        }
      }
    }
  }

  private static int sent(LinkGraph links, int craft) {
    return Arrays.stream(links.neighbours(craft)).map(other -> fromEachSide(links, other)).sum();
  }

  private static int heard(LinkGraph links, int craft) {
    return links.degree(craft) * fromEachSide(links, craft);
  }

  /** A neighbour tells a craft of itself, and of all that the craft has no link with. */
  private static int fromEachSide(LinkGraph links, int craft) {
    return links.size() - links.degree(craft);
  }
}
