package dev.skein.gnc.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.elements.ElementDrift;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.signal.FormationFrame;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against two orbits integrated under J2, and the plain average of their osculating elements. */
class MeanElementsTest {
  private static final Gravity EARTH = new Gravity(3.986004415e14, Gravity.EARTH_J2, true);
  private static final Gravity POINT = new Gravity(EARTH.mu(), 0, true);
  private static final int STEPS = 1000;

  private final FormationFrame frame = new FormationFrame();
  private final Vec3[] chief = {new Vec3(), new Vec3()};
  private final Vec3[] deputy = {new Vec3(), new Vec3()};

  @ParameterizedTest
  @CsvSource({"98.19, 0", "51.6, 0.001", "63.4, 0.005", "20, 0", "140, 0.01"})
  void meanElementsAreTheAverageOfAnOrbitAndDriftAsModelled(double degrees, double eccentricity) {
    start(Math.toRadians(degrees), eccentricity);
    MeanElements mean = new MeanElements(EARTH);
    RelativeElements first = elements(mean);
    ElementDrift drift = new ElementDrift().set(mean.drift());
    double latitude = mean.origin().latitude();
    double step = drift.period() / STEPS;
    RelativeElements average = new RelativeElements();
    RelativeElements middle = new RelativeElements();
    for (int i = 1; i <= STEPS; i++) {
      average.addScaled(0.5 / STEPS, elements(new MeanElements(POINT)));
      fall(chief, step);
      fall(deputy, step);
      average.addScaled(0.5 / STEPS, elements(new MeanElements(POINT)));
      RelativeElements now = elements(mean);
      assertClose(drift.advance(new RelativeElements().set(first), i * step), now, 0.15);
      assertEquals(first.da, now.da, 0.002);
      double ahead = mean.origin().latitude() - latitude - drift.latitudeRate() * i * step;
      assertEquals(0, Math.IEEEremainder(ahead, 2 * Math.PI), 1e-4);
      if (i == STEPS / 2) {
        middle.set(now);
      }
    }
    assertClose(average, middle, 0.5);
  }

  @ParameterizedTest
  @CsvSource({"0.01, 0, 0", "0, 0.01, 0", "0, 0, 0.01"})
  void anImpulseAndTheLinearMapAgreeWithTheOrbits(double radial, double along, double normal) {
    start(1.7, 0);
    MeanElements mean = new MeanElements(EARTH);
    RelativeElements before = elements(mean);
    double latitude = mean.origin().latitude();
    double n = mean.origin().meanMotion();
    Vec3 position = before.position(latitude, new Vec3());
    Vec3 velocity = before.velocity(latitude, n, new Vec3());
    assertEquals(0, position.distance(relative(0)), 3);
    assertClose(before, new RelativeElements().setFromState(latitude, n, position, velocity), 1e-9);

    Vec3 impulse = new Vec3(radial, along, normal);
    deputy[1].add(impulse.copy().rotate(frame.lvlhToEci));
    assertClose(before.addImpulse(latitude, n, impulse), elements(mean), 0.1);
  }

  private void start(double inclination, double eccentricity) {
    double radius = 7_078_135;
    double speed = Math.sqrt(EARTH.mu() / radius * (1 + eccentricity));
    Vec3 ahead = new Vec3(0, Math.cos(inclination), Math.sin(inclination));
    chief[0].set(0.8, 0, 0).addScaled(0.6, ahead).scale(radius);
    chief[1].set(-0.6, 0, 0).addScaled(0.8, ahead).scale(speed);
    frame.follow(EARTH, chief[0], chief[1]);
    RelativeElements helix = new RelativeElements().set(0, 100, 86.8, 492.4, 192.8, 229.8);
    double latitude = Math.atan2(0.6, 0.8);
    Vec3 position = helix.position(latitude, new Vec3());
    Vec3 velocity = helix.velocity(latitude, frame.meanMotion, new Vec3());
    deputy[1].set(velocity.addCross(1, frame.rateLvlh, position)).rotate(frame.lvlhToEci);
    deputy[1].add(chief[1]);
    deputy[0].set(position).rotate(frame.lvlhToEci).add(chief[0]);
  }

  private Vec3 relative(int derivative) {
    return deputy[derivative].copy().subtract(chief[derivative]).rotateBack(frame.lvlhToEci);
  }

  private RelativeElements elements(MeanElements converter) {
    frame.follow(EARTH, chief[0], chief[1]);
    converter.follow(frame);
    Vec3 velocity = relative(1).addCross(-1, frame.rateLvlh, relative(0));
    return converter.convert(frame, relative(0), velocity, new RelativeElements());
  }

  /** Nystrom's fourth-order step. */
  private static void fall(Vec3[] state, double h) {
    Vec3 a = EARTH.acceleration(state[0], new Vec3());
    Vec3 b = state[0].copy().addScaled(h / 2, state[1]).addScaled(h * h / 8, a);
    EARTH.acceleration(b, b);
    Vec3 c = state[0].copy().addScaled(h, state[1]).addScaled(h * h / 2, b);
    EARTH.acceleration(c, c);
    state[0].addScaled(h, state[1]).addScaled(h * h / 6, a).addScaled(h * h / 3, b);
    state[1].addScaled(h / 6, a).addScaled(2 * h / 3, b).addScaled(h / 6, c);
  }

  private static void assertClose(RelativeElements expected, RelativeElements actual, double m) {
    for (int i = 0; i < RelativeElements.SIZE; i++) {
      assertEquals(expected.get(i), actual.get(i), m, () -> expected + " and " + actual);
    }
  }
}
