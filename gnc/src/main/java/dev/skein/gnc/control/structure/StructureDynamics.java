package dev.skein.gnc.control.structure;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.Goal;

/** Moves the structure toward its goal, by eqs. 7 and 9. */
final class StructureDynamics {
  /**
   * The gains of one motion: x'' = -stiffness x - (damping + feedback E^2 + drag |x|^2 / (|x'|^2 +
   * delta)) x'.
   */
  record Gains(double stiffness, double damping, double feedback, double drag, double delta) {}

  private final Goal goal;
  private final Gains move;
  private final Gains turn;
  private final Gains expansion;
  private final Vec3 offset = new Vec3();
  private final Vec3 travel = new Vec3();
  private final Quat rotation = new Quat();

  StructureDynamics(Section keys) {
    double delta = keys.get(StructureLaw.DELTA);
    goal = keys.get(Goal.KEY);
    move =
        new Gains(
            keys.get(StructureLaw.KR),
            keys.get(StructureLaw.KV),
            keys.get(StructureLaw.KFV),
            keys.get(StructureLaw.KP),
            delta);
    turn =
        new Gains(
            keys.get(StructureLaw.KQ),
            keys.get(StructureLaw.KW),
            keys.get(StructureLaw.KFW),
            keys.get(StructureLaw.KA),
            delta);
    expansion =
        new Gains(
            keys.get(StructureLaw.KX),
            keys.get(StructureLaw.KXD),
            keys.get(StructureLaw.KFX),
            keys.get(StructureLaw.KE),
            delta);
  }

  /** Takes one step, in which each acceleration is constant, and returns the structure. */
  Coordination step(Coordination structure, double seconds) {
    double error = structure.formationError;

    offset.setDifference(structure.positionLvlh, goal.position());
    structure.positionLvlh.add(
        advance(move, error, offset.dot(offset), structure.velocityLvlh, seconds));

    offset.setDifference(structure.scale, goal.scale());
    structure.scale.add(
        advance(expansion, error, offset.dot(offset), structure.scaleRate, seconds));

    // With a unit inertia, the turn's equation reads the same in the formation frame's axes.
    rotation.set(goal.rotation()).conjugate().setProduct(structure.structureToLvlh, rotation);
    offset.set(rotation.x, rotation.y, rotation.z).scale(rotation.w < 0 ? -1 : 1);
    double squaredDistance = 2 - 2 * Math.abs(rotation.w);
    rotation.setRotationVector(advance(turn, error, squaredDistance, structure.rateLvlh, seconds));
    structure.structureToLvlh.setProduct(rotation, structure.structureToLvlh).normalize();
    return structure;
  }

  /**
   * Updates a rate, and gives the distance covered. The damping grows as the fourth power of the
   * craft's errors, far past what an explicit step can bear, so the step is implicit.
   */
  private Vec3 advance(
      Gains gains, double error, double squaredDistance, Vec3 rate, double seconds) {
    double damping =
        gains.damping()
            + gains.feedback() * error * error
            + gains.drag() * squaredDistance / (rate.dot(rate) + gains.delta());
    double spring = gains.stiffness() * seconds * seconds / 4;
    travel.set(rate);
    rate.scale(1 - spring)
        .addScaled(-gains.stiffness() * seconds, offset)
        .scale(1 / (1 + damping * seconds + spring));
    return travel.add(rate).scale(seconds / 2);
  }
}
