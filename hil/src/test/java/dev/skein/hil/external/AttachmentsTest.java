package dev.skein.hil.external;

import static dev.skein.hil.bench.Scenarios.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.hil.bench.Scenarios;
import dev.skein.hil.setup.BenchConfiguration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttachmentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {device: gyro}, {device: gyro} | external[1]: overlaps external[0]
          {device: wheels}, {device: wheels, unit: 2} | overlaps external[0]
          {device: wheels, unit: 2}, {device: wheels} | overlaps external[0]
          {device: wheels, unit: 2}, {device: wheels, unit: 2} | overlaps external[0]
          {device: gyro, port: 'serial:a'}, {device: wheels, port: 'serial:a?baud=9600'} | same port as external[0]
          {device: gyro, port: 'tcp://here:1'} | is not a port
          {device: gyro, bench_port: mqtt} | is for a device at: computer
          {device: gyro, at: computer, port: 'serial:a', bench_port: 'serial:a'} | the computer's port too
          """)
  void aListThatCannotBeWiredIsRefused(String devices, String message) {
    assertRefused(message, () -> read(devices));
  }

  @Test
  void unitsAreNumberedOnlyWhereThereAreSeveral() {
    BenchConfiguration three =
        read("{device: wheels, unit: 3}, {device: thrusters, unit: 2}, {device: wheels, unit: 1}");
    assertEquals(
        List.of("wheels-3", "thrusters", "wheels-1"),
        three.attachments().stream().map(Attachment::name).toList());
  }

  @Test
  void onlyMqttNeedsABrokerAndACampaignTakesNoDeviceAtAll() {
    BenchConfiguration wired = read("{device: gyro, port: 'serial:a'}");
    wired.requireNoBroker();
    assertRefused("one run at a time", wired::requireNoExternalDevice);
    assertRefused(
        "needs a broker",
        read("{device: gyro, at: computer, port: 'serial:a', bench_port: mqtt}")::requireNoBroker);
    assertRefused("needs a broker", read("{device: gyro, at: computer}")::requireNoBroker);
  }

  static BenchConfiguration read(String devices) {
    return Scenarios.read("external: [" + devices.replace("{", "{spacecraft: a, ") + "]");
  }
}
