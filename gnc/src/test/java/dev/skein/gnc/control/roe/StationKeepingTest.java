package dev.skein.gnc.control.roe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.elements.RelativeElements;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The burns' logic alone, with the elements known exactly and 1% of error in each burn. */
class StationKeepingTest {
  private static final int ORBITS = 200;

  /** In tolerances, and in m/s an orbit. */
  private record Kept(double worst, double alongTrack, double normal) {}

  private final Coast truth = new Coast();
  private final SlotOrbit slot = new SlotOrbit();
  private final Random random = new Random(1);

  /** By D'Amico 2010, table 2.2, it takes 0.49 mm/s twice and 1.66 mm/s once in each orbit. */
  @ParameterizedTest
  @ValueSource(doubles = {1.5, 2, 5, 20})
  void keepsTheThesisFormationForItsCost(double tolerance) {
    slot.elements.set(0, 0, 86.8241, 492.4039, 192.8363, 229.8133);
    start(98.19);
    Kept kept = keep(tolerance);
    assertTrue(kept.worst < 1, kept::toString);
    assertEquals(0.98e-3, kept.alongTrack, 0.05e-3);
    assertEquals(1.66e-3, kept.normal, 0.08e-3);
  }

  @Test
  void keepsAnyFormationForWhatTheDriftCosts() {
    List<String> failures = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      double size = Math.pow(10, random.nextDouble(1, 3.5));
      slot.elements.set(0, within(size), within(size), within(size), within(size), within(size));
      start(random.nextDouble(10, 170));
      truth.drag = Math.copySign(Math.pow(10, random.nextDouble(-10, -5.5)), within(1));
      double tolerance = Math.max(random.nextDouble(2, 10), slot.tightestTolerance(truth, 0));
      RelativeElements drift = slot.driftPerOrbit(truth, 0, new RelativeElements());
      double n = truth.drift.meanMotion();
      double needed = n * (drift.eccentricity() / 2 + Math.abs(drift.da) / 2 + drift.inclination());
      Kept kept = keep(tolerance);
      // Besides the drift, turning dl round now and then takes a few hundredths of a mm/s.
      if (kept.worst >= 1 || kept.alongTrack + kept.normal > 1.1 * needed + 5e-6 * tolerance) {
        failures.add(
            "%n%d: %s, needing %s, for %s in %s".formatted(i, kept, needed, drift, tolerance));
      }
    }
    assertEquals(List.of(), failures);
  }

  private double within(double size) {
    return random.nextDouble(-size, size);
  }

  private void start(double degrees) {
    double ratio = Gravity.EARTH_RADIUS / 7_078_135;
    truth.drift.set(1.060207e-3, Gravity.EARTH_J2 / 2 * ratio * ratio, Math.toRadians(degrees));
    truth.epoch = 0;
    slot.at(0, truth.drift, truth.elements);
  }

  private Kept keep(double tolerance) {
    Propulsion propulsion = new Propulsion(0.01, false, 0, 0, false, 0);
    BurnExecutor burns = new BurnExecutor(propulsion, new CycleRate(1), 8);
    StationKeeping keeping = new StationKeeping(burns, slot, new Memory().pair);
    double interval = truth.period() / 32;
    double worst = 0;
    double alongTrack = 0;
    double normal = 0;
    for (int review = 0; review < 32 * ORBITS; review++) {
      double now = review * interval;
      truth.moveTo(now);
      worst = Math.max(worst, slot.strayed(truth, now) / tolerance);
      keeping.review(now, truth, tolerance, interval);
      for (BurnQueue due = burns.queue; due.size() > 0 && due.time(0) < now + interval; ) {
        Vec3 burn = due.deltaV(0).copy().scale(1 + 0.01 * random.nextGaussian());
        truth.addBurn(due.time(0), 0, burn);
        alongTrack += Math.abs(burn.y);
        normal += Math.abs(burn.z);
        due.removeFirst();
      }
    }
    return new Kept(worst, alongTrack / ORBITS, normal / ORBITS);
  }

  /** Only a component can make retained numbers. */
  private static final class Memory extends Component {
    final StationKeeping.Pair pair = StationKeeping.Pair.of(name -> retainedNumber(name, 0));

    @Override
    protected void step(Cycle cycle) {}
  }
}
