package dev.skein.gnc.safety;

import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.Goal;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.Signals;
import dev.skein.sensors.formation.Member;
import java.util.List;
import java.util.function.Consumer;

/** The keep-out guard of one flight computer: the relay of everyone's states, and the filter. */
public final class KeepOut {
  private final Output<Demand> unguarded;
  private final TrafficWatch watch;
  private final KeepOutGuard guard;

  /** Only for a configuration with {@code keep_out_m}. */
  public KeepOut(Craft craft, Groups groups, Output<Demand> unguarded) {
    this.unguarded = unguarded;
    watch = groups.control().add(new TrafficWatch(craft));
    guard = groups.control().add(new KeepOutGuard(craft));
  }

  /** Warns, on the ground, of slots that the guard would keep craft out of. */
  public static void check(FlightConfiguration configuration, Consumer<String> warnings) {
    double radius = configuration.control().keepOut().orElse(0.0);
    double kept = radius * Barrier.STANDOFF;
    List<Member> members = configuration.formation().members();
    Section control = configuration.control().first().section();
    Vec3 scale = control.has(Goal.KEY) ? control.get(Goal.KEY).scale() : new Vec3(1, 1, 1);
    for (int i = 0; i < members.size(); i++) {
      for (Member other : members.subList(0, i)) {
        Member member = members.get(i);
        if (member.slot().copy().subtract(other.slot()).multiply(scale).norm() < kept) {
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

  /** The law's demand, changed as little as keeps every pair apart. */
  public Output<Demand> demand() {
    return guard.guarded;
  }

  public void connect(Topology.Builder topology, Signals signals) {
    topology
        .connect(unguarded, watch.demand)
        .connect(signals.frame(), watch.frame)
        .connect(signals.state(), watch.state)
        .connect(signals.links(), watch.links)
        .connect(signals.slots(), watch.slots)
        .connect(unguarded, guard.demand)
        .connect(watch.encounters, guard.encounters)
        .connect(signals.attitude(), guard.attitude)
        .connect(signals.frame(), guard.frame);
  }
}
