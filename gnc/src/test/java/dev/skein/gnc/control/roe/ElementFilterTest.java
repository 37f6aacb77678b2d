package dev.skein.gnc.control.roe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.dynamics.MeanElements;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.signal.FormationFrame;
import org.junit.jupiter.api.Test;

/** What the filter learns from exact measurements, about a circular polar orbit. */
class ElementFilterTest {
  private static final double MU = 3.986004418e14;
  private static final double RADIUS = 7e6;
  private static final double SPEED = Math.sqrt(MU / RADIUS);
  private static final double STEP = 10;

  private final ElementFilter filter = new ElementFilter(0.01);
  private final MeanElements mean = new MeanElements(new Gravity(MU, 0, true));
  private final Coast truth = new Coast();
  private double now;

  @Test
  void learnsTheDragAndTheThrustsScale() {
    truth.drag = -3e-7;
    fly(1000, 0, 0);
    fly(100, 5e-4, 0.85);
    fly(12_000, 0, 0);
    assertEquals(0.85, filter.thrustScale(), 0.02);
    assertEquals(-3e-7, filter.get(ElementFilter.DRAG), 2e-8);
  }

  @Test
  void aBurnThatNeverCameIsNotLearned() {
    fly(1000, 0, 0);
    fly(100, 5e-4, 0);
    fly(1000, 0, 0);
    assertEquals(1, filter.thrustScale(), 0.1);
  }

  /** Flies with an acceleration commanded along track, of which a share is delivered. */
  private void fly(double seconds, double commanded, double share) {
    for (double end = now + seconds; now < end; now += STEP) {
      double u = now * SPEED / RADIUS;
      FormationFrame frame = new FormationFrame();
      frame.positionEci.set(Math.cos(u), 0, Math.sin(u)).scale(RADIUS);
      frame.velocityEci.set(-Math.sin(u), 0, Math.cos(u)).scale(SPEED);
      mean.follow(frame);
      if (now == 0) {
        truth.startAt(0, mean);
      }
      filter.predict(now, mean);
      filter.correct(truth.at(now, new RelativeElements()), 0.01, STEP);
      filter.addImpulse(now + STEP / 2, new Vec3(0, commanded * STEP, 0));
      truth.addBurn(now + STEP / 2, 0, new Vec3(0, share * commanded * STEP, 0));
    }
  }
}
