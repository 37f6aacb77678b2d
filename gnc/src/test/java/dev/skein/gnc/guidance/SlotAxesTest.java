package dev.skein.gnc.guidance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.testing.ComponentTester;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.Crafts;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;
import dev.skein.sensors.report.SlotMotion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlotAxesTest {
  private static final Gravity GRAVITY = new Gravity(3.986004418e14, Gravity.EARTH_J2, true);

  private static FlightConfiguration in(String axes) {
    Node control =
        Node.Mapping.EMPTY.with("law", Node.of("none")).with("slot_frame", Node.of(axes));
    Node.Mapping source = Crafts.ofThree(1).configuration().source();
    return FlightSoftware.builtIn()
        .configure(source.with("control", control).with("epoch", Node.of("2026-06-01T00:00:00Z")));
  }

  /** On an eccentric orbit, within a few seconds of time 0. */
  private static FormationFrame frame(double time) {
    Vec3 position = new Vec3(5e6, 4e6, 3e6);
    Vec3 velocity = new Vec3(-3000, 8000, 2000);
    double step = time / 100;
    for (int i = 0; i < 100; i++) {
      position.addScaled(step / 2, velocity);
      velocity.addScaled(step, GRAVITY.acceleration(position, new Vec3()));
      position.addScaled(step / 2, velocity);
    }
    FormationFrame frame = new FormationFrame();
    frame.follow(GRAVITY, position, velocity);
    return frame;
  }

  private static Slot slot(String kind, double followed, double time) {
    SlotAxes axes = new SlotAxes(in(kind));
    axes.follow(frame(followed), followed);
    Slot slot = new Slot();
    slot.positionLvlh.set(150, -40, 70).addScaled(time, slot.velocityLvlh.set(0.1, 0.2, -0.1));
    return axes.toLvlh(time, slot);
  }

  @ParameterizedTest
  @ValueSource(strings = {"inertial", "sun"})
  void velocityAndAccelerationAreThoseOfThePath(String kind) {
    Vec3 before = slot(kind, -1, -1).positionLvlh;
    Vec3 after = slot(kind, 1, 1).positionLvlh;
    Slot now = slot(kind, 0, 0);
    assertEquals(0, after.copy().subtract(before).scale(0.5).distance(now.velocityLvlh), 1e-6);
    Vec3 curvature = after.copy().add(before).addScaled(-2, now.positionLvlh);
    assertEquals(0, curvature.distance(now.accelerationLvlh), 2e-8);
    assertEquals(0, slot(kind, 0, 1).positionLvlh.distance(after), 1e-6);
  }

  private static Craft orbiting() {
    Node.Mapping earth = Node.Mapping.EMPTY.with("gravity", Node.of("j2"));
    return new Craft(
        FlightSoftware.builtIn().configure(in("lvlh").source().with("environment", earth)), 1);
  }

  private static Slot orbitingSlot(double followed, double time) {
    SlotTable table = new SlotTable(orbiting().configuration());
    double[] elements = {3, -40, 70, 150, -90, 60};
    table.move(1, 0, new SlotMotion().set(SlotMotion.Kind.ORBITING, elements, 0));
    table.follow(frame(followed), followed);
    return table.at(1, time, new Slot());
  }

  @Test
  void soAreThoseOfASlotInElements() {
    Vec3 before = orbitingSlot(-1, -1).positionLvlh;
    Vec3 after = orbitingSlot(1, 1).positionLvlh;
    Slot now = orbitingSlot(0, 0);
    assertEquals(0, after.copy().subtract(before).scale(0.5).distance(now.velocityLvlh), 1e-6);
    // The node's own acceleration, of the order of J2, is left out.
    Vec3 curvature = after.copy().add(before).addScaled(-2, now.positionLvlh);
    assertEquals(0, curvature.distance(now.accelerationLvlh), 1e-6);
    assertEquals(0, orbitingSlot(0, 1).positionLvlh.distance(after), 1e-6);
  }

  @Test
  void aSlotInElementsWaitsForTheOrbitIsRememberedAndAllocatesNothing() {
    ComponentTester<SlotKeeper> test =
        ComponentTester.of(
            () -> {
              SlotKeeper keeper = new SlotKeeper(orbiting());
              keeper.frame();
              return keeper;
            });
    String order = "orbit-slot da_m=1 dl_m=2 dex_m=3 dey_m=4 dix_m=5 diy_m=6";
    test.assertRejected(order, "not yet known");
    FormationFrame known = frame(0);
    test.input(SlotKeeper::frame).follow(GRAVITY, known.positionEci, known.velocityEci);
    test.step().command(order).run(2).assertNoAllocation().restart().step();
    double[] elements = new double[6];
    assertTrue(test.output(keeper -> keeper.slots).elements(1, elements));
    assertArrayEquals(new double[] {1, 2, 3, 4, 5, 6}, elements);
  }

  @ParameterizedTest
  @ValueSource(strings = {"inertial", "sun"})
  void aDriftingSlotAllocatesNothing(String kind) {
    ComponentTester<SlotKeeper> test =
        ComponentTester.of(() -> new SlotKeeper(new Craft(in(kind), 1)));
    test.command("drift-slot x_m=0 y_m=70 z_m=0 vx_mps=1 vy_mps=0 vz_mps=0").run(2);
    assertEquals(2 * 2, test.sent(MovingSlotMessage.KIND).size());
    test.assertNoAllocation();
  }
}
