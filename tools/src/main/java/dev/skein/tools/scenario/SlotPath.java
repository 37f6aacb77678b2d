package dev.skein.tools.scenario;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.Goal;
import dev.skein.gnc.guidance.SlotTable;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;
import dev.skein.hil.orbit.OrbitState;
import dev.skein.hil.setup.BenchConfiguration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.KeplerianMotionCartesianUtility;
import org.orekit.utils.PVCoordinates;

/** Where the slots go in a run and what holds a craft on them, worked out without flying. */
final class SlotPath {
  /** Between samples, in radians of a circular orbit at that radius: dense at perigee. */
  private static final double STEP = 0.05;

  /** The formation frame at one time, with its origin on the osculating ellipse. */
  record Sample(double time, FormationFrame frame) {}

  private final BenchConfiguration bench;
  private final FlightConfiguration flight;
  private final Optional<Goal> goal;
  private final double meanMotion;
  private final SlotTable slots;
  private final List<Sample> samples = new ArrayList<>();
  private double followedAt = Double.NaN;

  SlotPath(BenchConfiguration bench, FlightConfiguration flight) {
    this.bench = bench;
    this.flight = flight;
    Section control = flight.control().first().section();
    goal = control.has(Goal.KEY) ? control.find(Goal.KEY) : Optional.empty();
    meanMotion = bench.slotMeanMotion();
    slots = new SlotTable(flight);
    double from = flight.rate().time(flight.control().startCycle());
    double until = flight.rate().time(bench.lastCycle());
    if (from <= until) {
      // A slot repeats each orbit but for a steady drift, so its extremes are in the first or last.
      double orbit = flight.inOrbit() ? 2 * Math.PI / meanMotion : 0;
      double firstEnds = Math.min(until, from + orbit);
      sample(from, firstEnds);
      sample(Math.max(firstEnds, until - orbit), until);
    }
  }

  /** From the law's start to the run's end, in order. */
  List<Sample> samples() {
    return samples;
  }

  /** A craft's slot once the formation has reached its goal, if it has one. */
  Slot slot(int craft, double time) {
    if (time != followedAt) {
      followedAt = time;
      slots.follow(frame(time), time);
    }
    Slot slot = slots.at(craft, time, new Slot());
    if (goal.isPresent()) {
      for (Vec3 part : List.of(slot.positionLvlh, slot.velocityLvlh, slot.accelerationLvlh)) {
        part.multiply(goal.get().scale()).rotate(goal.get().rotation());
      }
      slot.positionLvlh.add(goal.get().position());
    }
    return slot;
  }

  /** Whether a goal takes the slots anywhere but where they are written. */
  boolean isMovedByGoal() {
    return goal.filter(
            to ->
                to.position().maxAbs() > 0
                    || to.scale().distance(new Vec3(1, 1, 1)) > 0
                    || Math.abs(to.rotation().w) < 1)
        .isPresent();
  }

  /** The acceleration that keeps a craft on its slot against gravity. */
  Vec3 holdingLvlh(int craft, Sample at) {
    Slot slot = slot(craft, at.time);
    Vec3 free = at.frame.freeAcceleration(slot.positionLvlh, slot.velocityLvlh, new Vec3());
    return slot.accelerationLvlh.subtract(free);
  }

  /** The same in its body axes. */
  Vec3 holdingBody(int craft, Sample at) {
    Vec3 holding = holdingLvlh(craft, at);
    return goal.map(turned -> holding.rotateBack(turned.rotation())).orElse(holding);
  }

  /** The formation frame at any time. */
  FormationFrame frame(double time) {
    FormationFrame frame = new FormationFrame();
    if (bench.origin().isPresent()) {
      OrbitState origin = bench.origin().get();
      PVCoordinates state =
          KeplerianMotionCartesianUtility.predictPositionVelocity(
              time % (2 * Math.PI / meanMotion),
              vector(origin.positionEci()),
              vector(origin.velocityEci()),
              bench.mu());
      frame.follow(flight.gravity(), vec(state.getPosition()), vec(state.getVelocity()));
    }
    return frame;
  }

  private void sample(double from, double until) {
    double time = from;
    while (time < until) {
      FormationFrame frame = frame(time);
      samples.add(new Sample(time, frame));
      double radius = frame.positionEci.norm();
      time += STEP * radius * Math.sqrt(radius / bench.mu());
    }
    samples.add(new Sample(until, frame(until)));
  }

  private static Vector3D vector(Vec3 v) {
    return new Vector3D(v.x, v.y, v.z);
  }

  private static Vec3 vec(Vector3D v) {
    return new Vec3(v.getX(), v.getY(), v.getZ());
  }
}
