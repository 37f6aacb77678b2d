package dev.skein.gnc.control.roe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.dynamics.MeanElements;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.guidance.fuel.FuelSolver;
import dev.skein.gnc.signal.FormationFrame;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formations are those of D'Amico 2010, table 2.4. The costs are from a NumPy model. */
class ElementModelTest {
  private static final double[][] FORMATIONS = {
    {0, 0, 86.8241, 492.4039, 192.8363, 229.8133},
    {0, 100, 0, 400, 0, 200},
    {0, 200, -52.0944, 295.4423, 0, 600}
  };

  private final ElementCourse course = new ElementCourse();
  private final FuelSolver solver = new FuelSolver(MoveGuidance.cells(0));
  private final SlotOrbit slot = new SlotOrbit();
  private final double[] change = new double[RelativeElements.SIZE];

  @ParameterizedTest
  @CsvSource({"0, 1, 229.1, 276.6", "1, 2, 431.8, 487.1"})
  void aMoveOfThreeOrbitsCostsTheReference(int from, int to, double least, double separate) {
    orbit(course.coast, 7_078_135, 98.19).elements.set(FORMATIONS[from]);
    slot.elements.set(FORMATIONS[to]);
    assertEquals(least, 1e3 * solve(3), 0.2);
    RelativeElements wanted = new RelativeElements().set(change);
    double n = course.coast.drift.meanMotion();
    assertEquals(separate, 1e3 * n * (wanted.eccentricity() / 2 + wanted.inclination()), 0.2);
  }

  @Test
  void theMoveFromBehindToAnEllipseCostsTheReference() {
    orbit(course.coast, 7_028_137, 98).elements.dl = -500;
    slot.elements.set(0, 0, 0, 100, 0, 100);
    assertEquals(119.8, 1e3 * solve(4), 0.2);
  }

  @Test
  void dragIsTheSumOfItsImpulses() {
    Coast dragged = new Coast();
    dragged.drift.set(1.1e-3, 0, 1);
    dragged.latitude = 0.7;
    Coast pushed = new Coast().set(dragged);
    dragged.drag = -3e-7;
    dragged.dragCos = 2e-7;
    dragged.dragSin = -1e-7;
    for (double t = 0.5; t < 8000; t++) {
      double u = pushed.latitudeAt(t);
      pushed.addBurn(t, 0, new Vec3(0, -3e-7 + 2e-7 * Math.cos(u) - 1e-7 * Math.sin(u), 0));
    }
    RelativeElements expected = pushed.at(8000, new RelativeElements());
    RelativeElements actual = dragged.at(8000, new RelativeElements());
    for (int i = 0; i < RelativeElements.SIZE; i++) {
      assertEquals(expected.get(i), actual.get(i), 1e-4, expected + " and " + actual);
    }
  }

  @Test
  void theFilterLearnsDragAndThrustThroughNoisyVelocities() {
    Gravity earth = new Gravity(3.986004415e14, 0, true);
    MeanElements mean = new MeanElements(earth);
    FormationFrame frame = new FormationFrame();
    double radius = 6_900_000;
    double n = Math.sqrt(earth.mu() / radius) / radius;
    ElementFilter filter = new ElementFilter(0);
    RelativeElements truth = new RelativeElements().set(FORMATIONS[0]);
    Random random = new Random(1);
    for (int t = 0; t < 30_000; t += 10) {
      Vec3 up = new Vec3(Math.cos(n * t), 0, Math.sin(n * t));
      frame.follow(earth, up.copy().scale(radius), new Vec3(-up.z, 0, up.x).scale(n * radius));
      mean.follow(frame);
      filter.predict(t, mean);
      Vec3 noise = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      RelativeElements measured = new RelativeElements().set(truth);
      filter.correct(measured.addImpulse(n * t, n, noise.scale(1e-3)), 0, 10);
      Vec3 commanded = new Vec3(0, t == 12_000 ? 0.02 : 0, 0);
      filter.addImpulse(t + 5, commanded);
      Vec3 given = new Vec3(0, -4e-7 * 10, 0).addScaled(0.85, commanded);
      mean.drift().advance(truth, 5).addImpulse(n * (t + 5), n, given);
      mean.drift().advance(truth, 5);
    }
    Coast estimate = filter.estimate(new Coast());
    assertEquals(-4e-7, estimate.drag, 1e-8);
    assertEquals(0.85, filter.thrustScale(), 0.005);
    assertEquals(truth.da, estimate.elements.da, 0.05);
  }

  private double solve(double orbits) {
    double end = orbits * 2 * Math.PI / course.coast.drift.meanMotion();
    solver.begin(course, 0, end, Double.POSITIVE_INFINITY);
    solver.solve(course.aim(slot, end, change));
    while (!solver.step()) {
      // Each step is a small part of the work.
    }
    assertTrue(solver.feasible());
    return solver.cost();
  }

  private static Coast orbit(Coast coast, double axis, double degrees) {
    double ratio = Gravity.EARTH_RADIUS / axis;
    double n = Math.sqrt(3.986004415e14 / axis) / axis;
    coast.drift.set(n, Gravity.EARTH_J2 / 2 * ratio * ratio, Math.toRadians(degrees));
    return coast;
  }
}
