package dev.skein.hil.dynamics;

import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.orbit.OrbitState;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every spacecraft's true state, and the formation frame, at one cycle's time. */
public final class World {
  /** A cycle's edge this near to a whole second is taken to be on it. */
  private static final double SIMULTANEOUS = 1e-7;

  private final CycleRate rate;
  private final FormationFrame frame = new FormationFrame();
  private final Spacecraft[] fleet;

  /** The formation frame's; null in deep space. */
  private final @Nullable Trajectory origin;

  /** The origin again, if no spacecraft is at it. */
  private final @Nullable Trajectory emptyPoint;

  private final Samples noPush = new Samples();
  private long cycle;
  private long nextSecond;

  /** With no {@code originState} the formation is in deep space. */
  public World(
      Formation formation,
      Launcher launcher,
      Optional<OrbitState> originState,
      List<Start> starts) {
    rate = formation.rate();
    Optional<VehicleSpec> freeFlyer =
        Optional.of(formation.member(0)).filter(Member::freeFlying).map(Member::vehicle);
    origin = originState.map(state -> launcher.origin(state, freeFlyer)).orElse(null);
    emptyPoint = freeFlyer.isEmpty() ? origin : null;
    if (origin != null) {
      frame.follow(origin);
    }
    fleet = new Spacecraft[formation.size()];
    for (int i = 0; i < fleet.length; i++) {
      Member member = formation.member(i);
      Trajectory orbit =
          origin != null && member.freeFlying()
              ? origin
              : launcher.place(member, starts.get(i), frame);
      fleet[i] = launcher.launch(member, starts.get(i), frame, orbit);
      fleet[i].locateIn(frame);
    }
  }

  public int size() {
    return fleet.length;
  }

  public Spacecraft craft(int number) {
    return fleet[number];
  }

  public FormationFrame frame() {
    return frame;
  }

  /** Flies one cycle, with one set of actuators for each craft. No step spans a whole second. */
  public void advance(Actuators[] actuators) {
    double start = rate.time(cycle++);
    double period = rate.period();
    double from = 0;
    while (from < period) {
      if (start + from > (double) nextSecond - SIMULTANEOUS) {
        beginSecond();
      }
      double secondEnds = (double) nextSecond - start;
      double to = secondEnds < period - SIMULTANEOUS ? secondEnds : period;
      for (int i = 0; i < fleet.length; i++) {
        fleet[i].fly(from, to, actuators[i]);
      }
      if (emptyPoint != null) {
        emptyPoint.step(to - from, noPush);
      }
      from = to;
    }
    if (origin != null) {
      frame.follow(origin);
    }
    for (Spacecraft craft : fleet) {
      craft.locateIn(frame);
    }
  }

  private void beginSecond() {
    nextSecond++;
    for (Spacecraft craft : fleet) {
      craft.beginSecond();
    }
    if (emptyPoint != null) {
      emptyPoint.beginSecond(Launcher.ANY_MASS);
    }
  }
}
