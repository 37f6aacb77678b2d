package dev.skein.tools.console;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.page.Page;
import dev.skein.tools.page.ShownEvent;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AlertsTest {
  private final Alerts alerts = new Alerts();

  private void raise(Severity severity, String name) {
    alerts.see(new ShownEvent(0, "left", severity, "driver", name, name), false);
  }

  @Test
  void anErrorThatWasNotSeenIsNotAcknowledged() throws IOException {
    for (int i = 1; i <= 600; i++) {
      raise(Severity.ERROR, "error " + i);
      raise(Severity.WARNING, "warning");
    }
    alerts.acknowledge(599);
    alerts.acknowledge(3);
    JsonNode shown = new ObjectMapper().readTree(Page.json(alerts::write));
    assertEquals(1, shown.get("unacknowledged").asInt());
    assertEquals(List.of("error 600"), shown.findValuesAsText("text"));
  }

  @Test
  void aSensorIsSilentUntilItIsBackOrItsComputerRestarts() {
    raise(Severity.WARNING, "gyro-outage");
    raise(Severity.WARNING, "gnss-outage");
    raise(Severity.INFO, "gyro-restored");
    assertEquals(List.of("gnss silent"), alerts.silentUnits());
    raise(Severity.WARNING, "reboot");
    assertEquals(List.of(), alerts.silentUnits());
  }

  @Test
  void failedUnitsAreReadFromNumbersThatTheFlightSoftwareReports() {
    Map<String, Double> retained = new HashMap<>();
    Flights.shipped("quickstart")
        .dictionary()
        .packet(Apids.RETAINED_VALUES)
        .orElseThrow()
        .fields()
        .forEach(field -> retained.put(field.name(), 0.0));
    retained.replace("thrusterMonitor.failed", (double) (1 << 23 | 1));
    retained.replace("wheelMonitor.failed", 4.0);
    retained.replace("deviceIsolation.gnss", 1.0);
    assertEquals(
        List.of("thruster 0 failed", "thruster 23 failed", "wheel 2 failed", "gnss isolated"),
        LiveFormation.failedUnits(retained));
  }
}
