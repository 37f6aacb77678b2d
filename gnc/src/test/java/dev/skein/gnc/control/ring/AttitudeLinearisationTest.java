package dev.skein.gnc.control.ring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.control.tracking.Pointing;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.FormationFrame;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AttitudeLinearisationTest {
  private static final Mat3 INERTIA =
      new Mat3().setDiagonal(10, 17, 23).rotate(new Quat(0.1, 0.2, 0.3, 0.9).normalize());
  private static final double STEP = 1e-6;

  private final AttitudeLinearisation linearisation = new AttitudeLinearisation();

  @Property(tries = 50, seed = "1")
  void theTorqueGivesTheVectorPartTheAccelerationAsked(@ForAll long seed) {
    Random random = new Random(seed);
    FormationFrame frame = new FormationFrame();
    frame.rateLvlh.set(0, 0, 0.3);
    AttitudeEstimate body = new AttitudeEstimate();
    body.bodyToEci.setRotationVector(draw(random).normalize().scale(2.5 * random.nextDouble()));
    body.rateBody.set(draw(random));
    Vec3 asked = draw(random);

    Vec3 rateBefore = outputRate(body, frame);
    Vec3 torque = linearisation.torque(now(body, frame), asked, new Vec3());
    Vec3 eulerAcceleration =
        torque
            .addCross(-1, body.rateBody, body.rateBody.copy().transform(INERTIA))
            .transform(new Mat3().setInverse(INERTIA));
    body.bodyToEci.setProduct(
        body.bodyToEci, new Quat().setRotationVector(body.rateBody.copy().scale(STEP)));
    body.rateBody.addScaled(STEP, eulerAcceleration);
    frame.lvlhToEci.setRotationVector(frame.rateLvlh.copy().scale(STEP));

    assertEquals(
        0, outputRate(body, frame).subtract(rateBefore).scale(1 / STEP).distance(asked), 1e-4);
  }

  @Test
  void atAHalfTurnTheTorqueIsFiniteAndTurnsBack() {
    AttitudeEstimate body = new AttitudeEstimate();
    body.bodyToEci.set(1, 0, 0, 0);
    Vec3 torque =
        linearisation.torque(now(body, new FormationFrame()), new Vec3(-1, 0, 0), new Vec3());
    assertEquals(
        0, torque.transform(new Mat3().setInverse(INERTIA)).distance(new Vec3(-10, 0, 0)), 1e-12);
  }

  private Vec3 outputRate(AttitudeEstimate body, FormationFrame frame) {
    Vec3 rate = new Vec3();
    linearisation.output(now(body, frame), new Vec3(), rate);
    return rate;
  }

  private static Pointing now(AttitudeEstimate body, FormationFrame frame) {
    return new Pointing(INERTIA, 1, 0).predict(body, frame, new Vec3());
  }

  private static Vec3 draw(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }
}
