package dev.skein.gnc.actuation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.testing.ComponentTester;
import dev.skein.gnc.configuration.Crafts;
import dev.skein.gnc.signal.AttitudeRequest;
import dev.skein.gnc.signal.Demand;
import org.junit.jupiter.api.Test;

class AttitudeRequestTest {
  private final ComponentTester<AttitudeController> test =
      ComponentTester.of(
          () -> {
            AttitudeController controller = new SlewingController(Crafts.ofThree(1));
            controller.attitudeRequest("burn");
            controller.attitudeRequest("survey");
            return controller;
          });

  private AttitudeRequest request(String name) {
    return test.input(name, AttitudeRequest.class);
  }

  private void step(Demand.Steering steering) {
    test.input(c -> c.demand).steering = steering;
    test.input(c -> c.attitude).valid = true;
    test.input(c -> c.frame).valid = true;
    test.step();
  }

  private void assertTurnLeft(double error) {
    test.assertChannel("pointingError", error, 1e-9);
  }

  @Test
  void theFirstPortWinsAndSilenceHandsTheAttitudeBack() {
    request("survey").hold(new Quat().setRotationVector(new Vec3(0.3, 0, 0)));
    request("burn").align(new Vec3(2, 0, 0), new Vec3(0, 5, 0));
    step(Demand.Steering.HOLD);
    assertTurnLeft(Math.PI / 2);
    assertTrue(test.output(c -> c.bodyDemand).torqueBody.z > 0);
    request("survey");
    step(Demand.Steering.TORQUE);
    assertTurnLeft(0.3);
    step(Demand.Steering.HOLD);
    assertTurnLeft(0);
  }

  @Test
  void anAxisThatFacesAwayTakesHalfATurn() {
    request("burn").align(new Vec3(1, 0, 0), new Vec3(-1, 0, 0));
    step(Demand.Steering.HOLD);
    assertTurnLeft(Math.PI);
  }

  @Test
  void withNoLawNothingTurns() {
    request("burn").align(new Vec3(1, 0, 0), new Vec3(0, 1, 0));
    step(Demand.Steering.FREE);
    assertTurnLeft(0);
    assertEquals(0, test.output(c -> c.bodyDemand).torqueBody.norm());
  }
}
