package dev.skein.tools.scenario;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.hil.environment.Environment;
import dev.skein.hil.environment.OrekitForces;
import dev.skein.hil.environment.Perturbation;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** How much more a vehicle is slowed than the formation frame's origin, by the bench's models. */
final class DifferentialDrag {
  private final List<SlotPath.Sample> orbit;
  private final Optional<OrekitForces> forces;
  private final double[] ofOrigin;

  /** The air is slow to work out, and many craft are alike. */
  private final Map<List<Double>, double[]> known = new HashMap<>();

  DifferentialDrag(BenchConfiguration bench, List<SlotPath.Sample> orbit) {
    this.orbit = orbit;
    double seconds = orbit.get(orbit.size() - 1).time();
    forces =
        Optional.of(bench.environment())
            .filter(Environment::drag)
            .map(environment -> new OrekitForces(airAlone(environment), bench.epoch(), seconds));
    Member first = bench.formation().member(0);
    ofOrigin =
        alongTrack(
            models -> first.freeFlying() ? models.on(first.vehicle()) : models.onEmptyPoint(),
            first.vehicle().mass());
  }

  private static Environment airAlone(Environment all) {
    return new Environment(
        all.gravity(), Optional.empty(), true, false, false, false, 0, all.almanac());
  }

  /** The along-track acceleration at each sample. Read it only. */
  double[] on(VehicleSpec vehicle) {
    return known.computeIfAbsent(
        List.of(vehicle.mass(), vehicle.area(), vehicle.dragCoefficient()),
        unseen -> {
          double[] own = alongTrack(models -> models.on(vehicle), vehicle.mass());
          Arrays.setAll(own, i -> own[i] - ofOrigin[i]);
          return own;
        });
  }

  private double[] alongTrack(Function<OrekitForces, Perturbation> choice, double mass) {
    Optional<Perturbation> acting = forces.map(choice);
    return orbit.stream()
        .mapToDouble(at -> acting.map(force -> alongTrack(force, mass, at)).orElse(0.0))
        .toArray();
  }

  private static double alongTrack(Perturbation force, double mass, SlotPath.Sample at) {
    FormationFrame frame = at.frame();
    Vector result = new Vector();
    force.acceleration(
        at.time(), Vector.of(frame.positionEci), Vector.of(frame.velocityEci), mass, result);
    return result.into(new Vec3()).rotateBack(frame.lvlhToEci).y;
  }
}
