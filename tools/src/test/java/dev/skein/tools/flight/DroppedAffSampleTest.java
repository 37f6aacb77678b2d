package dev.skein.tools.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.testing.ComponentTester;
import dev.skein.sensors.aff.AffDriver;
import dev.skein.sensors.aff.AffSample;
import dev.skein.sensors.formation.Formation;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mistakes that a bench of one's own is likely to make with the AFF. */
class DroppedAffSampleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | 3 | 3 | its transmitter is 3, not 0 or 7",
        "1 | 7 | 4 | its receivers for node 1 are not the three of one face, in rising order",
        "0 | 7 | 3 | its peer, node 0, has no link to this craft"
      })
  void theBrokenRuleIsNamed(int peer, int transmitter, int lastReceiver, String cause) {
    Formation formation = Flights.shipped("quickstart").bench().formation();
    var test = ComponentTester.of(() -> new AffDriver(formation, 0), formation.rate());
    AffSample sample = test.receive(AffSample.KIND);
    sample.peer = peer;
    sample.transmitter = transmitter;
    System.arraycopy(new int[] {1, 2, lastReceiver}, 0, sample.receivers, 0, AffSample.RECEIVERS);
    assertEquals(
        List.of("Dropped a sample that cannot be right: " + cause),
        test.step().events().stream().map(EventPacket::text).toList());
  }
}
