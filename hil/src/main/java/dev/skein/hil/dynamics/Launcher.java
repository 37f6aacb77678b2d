package dev.skein.hil.dynamics;

import dev.skein.hil.almanac.Sky;
import dev.skein.hil.environment.Environment;
import dev.skein.hil.environment.OrekitForces;
import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
import dev.skein.hil.orbit.OrbitState;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.time.Instant;
import java.util.Optional;

/** Makes trajectories and spacecraft as they are at time 0. */
public final class Launcher {
  /** No force on an empty point depends on its mass. */
  static final double ANY_MASS = 1;

  private final Environment environment;
  private final Optional<OrekitForces> forces;
  private final long seed;
  private final Sky sky;

  /** For a run from an epoch, and of so many seconds. */
  public Launcher(Environment environment, Instant epoch, double seconds, long seed) {
    this.environment = environment;
    this.seed = seed;
    sky = new Sky(environment.almanac(), epoch, seconds, environment.gravity().mu() > 0);
    forces =
        environment.isPerturbed()
            ? Optional.of(new OrekitForces(environment, epoch, seconds))
            : Optional.empty();
  }

  /** The path of a free flyer, or of an empty point if there is none. */
  Trajectory origin(OrbitState state, Optional<VehicleSpec> freeFlyer) {
    return trajectory(Vector.of(state.positionEci()), Vector.of(state.velocityEci()), freeFlyer);
  }

  Trajectory place(Member member, Start start, FormationFrame frame) {
    Optional<VehicleSpec> vehicle = Optional.of(member.vehicle());
    return start.inertialPlace()
        ? trajectory(start.position(), start.velocity(), vehicle)
        : trajectory(
            frame.positionEci(start.position()),
            frame.velocityEci(start.position(), start.velocity()),
            vehicle);
  }

  Spacecraft launch(Member member, Start start, FormationFrame frame, Trajectory orbit) {
    Quaternion attitude =
        start.inertialAttitude()
            ? start.attitude()
            : Quaternion.of(frame.toEci()).times(start.attitude());
    Vector rateBody =
        start.rateBody().orElse(frame.rateEci().applyTransposed(new Matrix().set(attitude)));
    VehicleSpec vehicle = member.vehicle();
    double gradientMu = environment.gravityGradient() ? environment.gravity().mu() : 0;
    return new Spacecraft(
        orbit,
        new RigidBody(Matrix.of(vehicle.inertia()), attitude, rateBody, orbit, gradientMu),
        vehicle.mass(),
        new Noise(seed, member.name(), "disturbance"),
        environment.disturbance(),
        sky);
  }

  private Trajectory trajectory(Vector position, Vector velocity, Optional<VehicleSpec> vehicle) {
    double mass = vehicle.map(VehicleSpec::mass).orElse(ANY_MASS);
    InterpolatedPerturbation perturbing =
        forces
            .map(models -> vehicle.map(models::on).orElseGet(models::onEmptyPoint))
            .map(
                perturbation ->
                    new InterpolatedPerturbation(perturbation, position, velocity, mass))
            .orElse(null);
    return new Trajectory(environment.gravity(), perturbing, position, velocity);
  }
}
