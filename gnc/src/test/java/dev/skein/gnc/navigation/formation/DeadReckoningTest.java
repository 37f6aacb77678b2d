package dev.skein.gnc.navigation.formation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.OwnState;
import dev.skein.sensors.thruster.CommandedThrust;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeadReckoningTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 50})
  void bothThrustsThatWereUnderWayCountAcrossSkippedCycles(int resumed) {
    DeadReckoning reckoning = new DeadReckoning(new CycleRate(1));
    AttitudeEstimate attitude = new AttitudeEstimate();
    FormationFrame frame = new FormationFrame();
    attitude.valid = true;
    frame.valid = true;
    OwnState own = new OwnState();

    reckoning.advance(0, thrust(0, 0.25), attitude, frame, own);
    reckoning.advance(resumed, thrust(1, 0.5), attitude, frame, own);

    assertEquals(0.75, own.velocityLvlh.x, 1e-15);
    assertEquals(0.25 * (resumed - 0.5) + 0.5 * (resumed - 1.5), own.positionLvlh.x, 1e-12);
    assertEquals(0, own.thrustLvlh.norm());
  }

  private static CommandedThrust thrust(long startCycle, double deltaV) {
    CommandedThrust thrust = new CommandedThrust();
    thrust.startCycle = startCycle;
    thrust.deltaVBody.x = deltaV;
    return thrust;
  }
}
