package dev.skein.gnc.control.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.Goal;
import dev.skein.gnc.signal.Slot;
import org.junit.jupiter.api.Test;

class StructureDynamicsTest {
  private static final Node.Mapping GOAL =
      Node.Mapping.EMPTY
          .with("position_m", Node.ofNumbers(10, 0, 0))
          .with("rotation_deg", Node.ofNumbers(30, -40, 90))
          .with("scale", Node.ofNumbers(1.5, 2, 0.5));
  private static final Node.Mapping KEYS = Node.Mapping.EMPTY.with("goal", GOAL);

  @Test
  void withNoErrorTheMoveIsADampedOscillator() {
    double decay = 0.25 / 2;
    double frequency = Math.sqrt(0.03 - decay * decay);
    double left =
        Math.exp(-decay * 10)
            * (Math.cos(frequency * 10) + decay / frequency * Math.sin(frequency * 10));
    assertEquals(10 * (1 - left), after(KEYS, 0, 10, 0.001).positionLvlh.x, 2e-3);
  }

  @Test
  void itEndsAtTheGoalEvenInLongSteps() {
    Coordination end = after(KEYS, 0, 3000, 10);
    Goal goal = new Section(KEYS).get(Goal.KEY);
    assertEquals(
        0, end.positionLvlh.distance(goal.position()) + end.scale.distance(goal.scale()), 1e-9);
    assertEquals(1, Math.abs(end.structureToLvlh.dot(goal.rotation())), 1e-12);
  }

  @Test
  void underAHugeErrorItCreepsAtStiffnessOverDamping() {
    assertEquals(0.03 * 10 / (0.01 * 1e8), after(KEYS, 1e4, 10, 0.02).velocityLvlh.x, 1e-12);
  }

  @Test
  void theTermOfRemark34DampsByTheDistanceLeft() {
    Coordination slowed =
        after(KEYS.with("kp", Node.of(1)).with("delta", Node.of(0.1)), 0, 1, 0.01);
    assertEquals(0.03 * 10 / (0.25 + 100 / 0.1), slowed.velocityLvlh.x, 1e-7);
  }

  @Test
  void aPlaceholdersRatesAreTheDerivativesOfItsPosition() {
    double step = 1e-3;
    Slot[] places = new Slot[3];
    for (int i = 0; i < 3; i++) {
      double time = (i - 1) * step;
      Slot slot = new Slot();
      slot.accelerationLvlh.set(0.1, 0, -0.2);
      slot.velocityLvlh.set(1, 2, 3).addScaled(time, slot.accelerationLvlh);
      slot.positionLvlh
          .set(50, -20, 30)
          .addScaled(time, slot.velocityLvlh)
          .addScaled(-time * time / 2, slot.accelerationLvlh);
      Placeholder placeholder = new Placeholder();
      placeholder.follow(
          slot, after(KEYS, 0, 6 + time, step), after(KEYS, 0, 6 + time + step, step), step);
      places[i] = placeholder.place;
    }
    Vec3 velocity =
        new Vec3().setDifference(places[2].positionLvlh, places[0].positionLvlh).scale(0.5 / step);
    Vec3 acceleration =
        new Vec3().setDifference(places[2].velocityLvlh, places[1].velocityLvlh).scale(1 / step);
    assertEquals(0, velocity.distance(places[1].velocityLvlh), 1e-5);
    assertEquals(0, acceleration.distance(places[1].accelerationLvlh), 1e-3);
  }

  private static Coordination after(Node.Mapping keys, double error, double seconds, double step) {
    StructureDynamics dynamics = new StructureDynamics(new StructureLaw().keys().read(keys));
    Coordination structure = new Coordination();
    structure.formationError = error;
    for (long i = 0; i < Math.round(seconds / step); i++) {
      dynamics.step(structure, step);
    }
    return structure;
  }
}
