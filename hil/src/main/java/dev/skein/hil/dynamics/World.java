package dev.skein.hil.dynamics;

import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.environment.Environment;
import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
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
  private final Environment environment;
  private final FormationFrame frame = new FormationFrame();
  private final Spacecraft[] fleet;
  private final @Nullable Trajectory origin;
  private final boolean originIsEmpty;
  private final Samples noPush = new Samples();
  private long cycle;
  private long nextSecond;

  /** With no {@code originState} the formation is in deep space. */
  public World(
      Formation formation,
      Environment environment,
      Optional<OrbitState> originState,
      List<Start> starts,
      long seed) {
    this.environment = environment;
    rate = formation.rate();
    originIsEmpty = !formation.hasFreeFlyer();
    origin =
        originState
            .map(
                state -> trajectory(Vector.of(state.positionEci()), Vector.of(state.velocityEci())))
            .orElse(null);
    if (origin != null) {
      frame.follow(origin);
    }
    fleet = new Spacecraft[formation.size()];
    for (int i = 0; i < fleet.length; i++) {
      Trajectory orbit = i == 0 && origin != null && !originIsEmpty ? origin : place(starts.get(i));
      fleet[i] = launch(formation.member(i), orbit, starts.get(i), seed);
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
      if (origin != null && originIsEmpty) {
        origin.step(to - from, noPush);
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
      craft.drawDisturbance(environment.disturbance());
    }
  }

  private Trajectory place(Start start) {
    return start.inertialPlace()
        ? trajectory(start.position(), start.velocity())
        : trajectory(
            frame.positionEci(start.position()),
            frame.velocityEci(start.position(), start.velocity()));
  }

  private Trajectory trajectory(Vector positionEci, Vector velocityEci) {
    return new Trajectory(environment.gravity(), positionEci, velocityEci);
  }

  private Spacecraft launch(Member member, Trajectory orbit, Start start, long seed) {
    Quaternion attitude =
        start.inertialAttitude()
            ? start.attitude()
            : Quaternion.of(frame.toEci()).times(start.attitude());
    Vector rateBody =
        start.rateBody().orElse(frame.rateEci().applyTransposed(new Matrix().set(attitude)));
    VehicleSpec vehicle = member.vehicle();
    double gradientMu = environment.gravityGradient() ? environment.gravity().mu() : 0;
    RigidBody body =
        new RigidBody(Matrix.of(vehicle.inertia()), attitude, rateBody, orbit, gradientMu);
    return new Spacecraft(
        orbit, body, vehicle.mass(), new Noise(seed, member.name(), "disturbance"));
  }
}
