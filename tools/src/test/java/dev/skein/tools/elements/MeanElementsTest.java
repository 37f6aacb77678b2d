package dev.skein.tools.elements;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.dynamics.MeanElements;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.hil.bench.FormationTables;
import dev.skein.hil.bench.OrbitTables;
import dev.skein.hil.bench.TruthRow;
import dev.skein.sensors.formation.RelativeOrbit;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.scenario.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.orbits.CircularOrbit;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** Both sides' mean elements against their definition: the average of the truth over an orbit. */
class MeanElementsTest {
  private static final double MU = 3.986004418e14;
  private static final int STEP = 30;
  private static final int ECI = TruthRow.COLUMNS.indexOf("eci_x_m");

  /** More with -Dskein.orbits=200, which also prints the worst errors. */
  private static final int ORBITS = Integer.getInteger("skein.orbits", 8);

  /** The least that is allowed, the two critical ones, and the greatest. The rest are drawn. */
  private static final double[] INCLINATIONS = {1.1, 63.435, 116.565, 178.9};

  @Test
  void onBoardAndOnTheBenchTheyAreTheOrbitsAverageWithinHalfAMetre() {
    SplittableRandom random = new SplittableRandom(14);
    double[] worst = new double[3];
    for (int orbit = 0; orbit < ORBITS; orbit++) {
      double inclination =
          orbit < INCLINATIONS.length ? INCLINATIONS[orbit] : random.nextDouble(2, 178);
      double[] start = random.doubles(RelativeOrbit.SIZE, -1000, 1000).toArray();
      start[0] /= 100;
      double[] errors = errors(draw(random, inclination), start);
      for (int i = 0; i < worst.length; i++) {
        assertTrue(errors[i] < 0.5, inclination + " degrees: " + Arrays.toString(errors));
        worst[i] = Math.max(worst[i], errors[i]);
      }
    }
    if (ORBITS > 8) {
      System.out.println("on board, bench, start: " + Arrays.toString(worst));
    }
  }

  private static Orbit draw(SplittableRandom random, double inclination) {
    return new KeplerianOrbit(
        random.nextDouble(6.8e6, 7.8e6),
        random.nextDouble(0.01) * random.nextInt(2),
        Math.toRadians(inclination),
        random.nextDouble(7),
        random.nextDouble(7),
        random.nextDouble(7),
        PositionAngleType.MEAN,
        Frame.getRoot(),
        AbsoluteDate.ARBITRARY_EPOCH,
        MU);
  }

  /** The worst element on board and on the bench at mid-orbit, and of the start on board. */
  private static double[] errors(Orbit orbit, double[] start) {
    int steps = 2 * (int) Math.round(orbit.getKeplerianPeriod() / STEP / 2);
    PVCoordinates origin = orbit.getPVCoordinates();
    Scenario scenario =
        Flights.parse(
            """
            {format: 1, duration_s: %d, cycle_hz: 0.5, output_period_s: %d, navigation: tracker,
             orbit: {eci_position_m: %s, eci_velocity_mps: %s}, environment: {gravity: j2},
             spacecraft: [{name: a, free_flying: true}, {name: b, roe_m: %s}], control: {law: none}}
            """
                .formatted(
                    steps * STEP,
                    STEP,
                    Arrays.toString(origin.getPosition().toArray()),
                    Arrays.toString(origin.getVelocity().toArray()),
                    Arrays.toString(start)));
    Rows rows = Rows.of(scenario);
    List<double[]> truth = rows.values(FormationTables.TRUTH);
    double[] average = new double[RelativeOrbit.SIZE];
    for (int step = 0; step <= steps; step++) {
      double[] now = osculating(truth.get(2 * step), truth.get(2 * step + 1));
      double weight = (step == 0 || step == steps ? 0.5 : 1) / steps;
      Arrays.setAll(average, i -> average[i] + weight * now[i]);
    }
    return new double[] {
      largest(average, onBoard(truth.get(steps), truth.get(steps + 1))),
      largest(average, rows.values(OrbitTables.ELEMENTS).get(steps / 2)),
      largest(start, onBoard(truth.get(0), truth.get(1)))
    };
  }

  private static double[] onBoard(double[] origin, double[] craft) {
    Gravity gravity = new Gravity(MU, Gravity.EARTH_J2, true);
    FormationFrame frame = new FormationFrame();
    frame.follow(gravity, vec(origin, ECI), vec(origin, ECI + 3));
    MeanElements elements = new MeanElements(gravity);
    elements.follow(frame);
    return elements
        .convert(frame, vec(craft, 0), vec(craft, 3), new RelativeElements())
        .toArray(new double[RelativeOrbit.SIZE]);
  }

  private static double[] osculating(double[] origin, double[] craft) {
    CircularOrbit o = circular(origin);
    CircularOrbit d = circular(craft);
    double a = o.getA();
    double node =
        Math.IEEEremainder(
            d.getRightAscensionOfAscendingNode() - o.getRightAscensionOfAscendingNode(),
            2 * Math.PI);
    double latitude = Math.IEEEremainder(d.getAlphaM() - o.getAlphaM(), 2 * Math.PI);
    return new double[] {
      d.getA() - a,
      a * (latitude + node * Math.cos(o.getI())),
      a * (d.getCircularEx() - o.getCircularEx()),
      a * (d.getCircularEy() - o.getCircularEy()),
      a * (d.getI() - o.getI()),
      a * node * Math.sin(o.getI())
    };
  }

  private static CircularOrbit circular(double[] row) {
    return new CircularOrbit(
        new PVCoordinates(
            new Vector3D(Arrays.copyOfRange(row, ECI, ECI + 3)),
            new Vector3D(Arrays.copyOfRange(row, ECI + 3, ECI + 6))),
        Frame.getRoot(),
        AbsoluteDate.ARBITRARY_EPOCH,
        MU);
  }

  private static Vec3 vec(double[] row, int first) {
    return new Vec3(row[first], row[first + 1], row[first + 2]);
  }

  private static double largest(double[] expected, double[] actual) {
    return IntStream.range(0, expected.length)
        .mapToDouble(i -> Math.abs(expected[i] - actual[i]))
        .max()
        .orElseThrow();
  }
}
