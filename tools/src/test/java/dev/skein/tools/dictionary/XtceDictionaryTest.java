package dev.skein.tools.dictionary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.hil.bench.Bench;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import dev.skein.tools.scenario.Scenario;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yamcs.xtce.ArgumentEntry;
import org.yamcs.xtce.BaseDataType;
import org.yamcs.xtce.Comparison;
import org.yamcs.xtce.DataEncoding;
import org.yamcs.xtce.DynamicIntegerValue;
import org.yamcs.xtce.EnumeratedArgumentType;
import org.yamcs.xtce.EnumeratedParameterType;
import org.yamcs.xtce.FixedValueEntry;
import org.yamcs.xtce.FloatDataEncoding;
import org.yamcs.xtce.FloatParameterType;
import org.yamcs.xtce.MetaCommand;
import org.yamcs.xtce.ParameterEntry;
import org.yamcs.xtce.SequenceContainer;
import org.yamcs.xtce.SequenceEntry;
import org.yamcs.xtce.SpaceSystem;
import org.yamcs.xtce.StringDataEncoding;
import org.yamcs.xtce.xml.XtceStaxReader;

/** Yamcs reads the description; the decoder and encoder here use nothing but what it read. */
class XtceDictionaryTest {
  private static final Path QUICKSTART = Flights.ROOT.resolve("scenarios/quickstart.yaml");
  private static final String LIMITS =
      "limits=[{channel: modeManager.mode, max: 2, severity: error},"
          + " {channel: ownState.x, min: -9, max: 5, persistence_s: 3},"
          + " {channel: ownState.x, min: -7, persistence_s: 4},"
          + " {channel: ownState.x, max: 8, severity: error, persistence_s: 3}]";
  private static SpaceSystem system;

  @BeforeAll
  static void load(@TempDir Path folder) throws Exception {
    String xml =
        Cli.run("dictionary", QUICKSTART, "--set", LIMITS, "--format", "xtce")
            .assertStatus(0)
            .out();
    try (XtceStaxReader reader =
        new XtceStaxReader(Files.writeString(folder.resolve("skein.xml"), xml).toString())) {
      system = reader.readXmlDocument();
    }
  }

  @Test
  void nothingIsUnresolvedAndEveryPacketAndCommandIsThere() {
    Dictionary dictionary = Flights.shipped("quickstart").dictionary();
    assertEquals(List.of(), system.getUnresolvedReferences());
    assertEquals(dictionary.packets().size() + 1, system.getSequenceContainers().size());
    assertEquals(dictionary.commands().size(), system.getMetaCommands().size());
  }

  @Test
  void aRealFrameDecodesFromTheDescriptionAlone() {
    Scenario scenario = Flights.shipped("quickstart", "navigation=tracker");
    FrameWriter sensors = new FrameWriter().begin(Frame.INPUT, 0, 0, 0);
    new Bench(scenario.bench(), new BenchObserver() {}).sense(0, sensors);
    Frame input = sensors.finish();
    Frame output = run(Flights.shipped("quickstart", LIMITS).computer(0), input);

    Map<String, Object> values = decode(output);
    double radius =
        Stream.of("x", "y", "z")
            .mapToDouble(a -> (double) values.get("orbit_positionEci_" + a))
            .reduce(0, Math::hypot);
    assertEquals(6978137, radius, 1e-6);
    assertEquals(1.0, values.get("parameter_values_attitudeController_bandwidthScale"));
    assertEquals(2L, values.get("orbit_peer"));
    assertEquals(1.0, values.get("channels_gnssDriver_samples"));
    assertTrue(values.containsValue("orbit-acquired"), values::toString);
  }

  @Test
  void choicesAreEnumerationsAndLimitsAreAlarms() {
    var mode = (EnumeratedParameterType) system.getParameterType("channels_modeManager_mode");
    assertEquals("formation", mode.calibrate(2));
    assertEquals(
        List.of("safe CRITICAL"),
        mode.getDefaultAlarm().getAlarmList().stream()
            .map(alarm -> alarm.getEnumerationLabel() + " " + alarm.getAlarmLevel())
            .toList());
    assertEquals(
        "error",
        ((EnumeratedParameterType) system.getParameterType("event_severity")).calibrate(2));

    var alarm =
        ((FloatParameterType) system.getParameterType("channels_ownState_x")).getDefaultAlarm();
    assertEquals(4, alarm.getMinViolations());
    assertEquals("[-7.0,5.0]", alarm.getStaticAlarmRanges().getWarningRange().toString());
    assertEquals(8, alarm.getStaticAlarmRanges().getCriticalRange().getMax());
    assertNull(
        ((FloatParameterType) system.getParameterType("channels_ownState_y")).getDefaultAlarm());
  }

  @Test
  void aCommandEncodedFromTheDescriptionAloneIsAccepted() throws IOException {
    FlightComputer computer = Flights.shipped("quickstart", LIMITS).computer(1);
    byte[] packet =
        encode(
            system.getMetaCommand("set-parameter"),
            Map.of("command_id", 77L, "name", "consensus.position_gain", "value", 0.05));
    FrameWriter uplink = new FrameWriter().begin(Frame.INPUT, 1, 0, 0);
    uplink.addEncoded(ByteBuffer.wrap(packet).getShort() & 0x7FF, packet, 6, packet.length - 6);

    Map<String, Object> values = decode(run(computer, uplink.finish()));
    assertEquals(77L, values.get("acknowledgement_id"));
    assertEquals(1L, values.get("acknowledgement_accepted"));
    assertTrue(
        values.containsValue("Accepted set-parameter name=consensus.position_gain value=0.05"));
  }

  @Test
  void theGatewaysFormAddsItsAnswer(@TempDir Path folder) throws Exception {
    Cli.run("dictionary", QUICKSTART, "--gateway").assertStatus(2);
    String xml =
        Cli.run("dictionary", QUICKSTART, "--format", "xtce", "--gateway").assertStatus(0).out();
    try (XtceStaxReader reader =
        new XtceStaxReader(Files.writeString(folder.resolve("skein.xml"), xml).toString())) {
      SpaceSystem gateway = reader.readXmlDocument();
      // Only a running Yamcs has a command history.
      assertEquals(
          List.of("/yamcs/cmdHist/ccsds-seqcount"),
          gateway.getUnresolvedReferences().stream()
              .map(r -> r.getReference())
              .distinct()
              .toList());
      assertEquals(
          system.getSequenceContainers().size() + 1, gateway.getSequenceContainers().size());
    }
  }

  @Test
  void theJsonFormNamesTheSamePackets() throws IOException {
    JsonNode json =
        new ObjectMapper().readTree(Cli.run("dictionary", QUICKSTART).assertStatus(0).out());
    assertEquals(system.getSequenceContainers().size() - 1, json.get("packets").size());
    assertTrue(
        json.findValuesAsText("name")
            .containsAll(List.of("move-slot", "position_gain", "onTime_23")));
  }

  private static Frame run(FlightComputer computer, Frame input) {
    FrameWriter output = new FrameWriter().begin(Frame.OUTPUT, 0, 0, 0);
    computer.run(input, output);
    return output.finish();
  }

  /** The last value of each parameter. Every text is kept too, under a name of its own. */
  private static Map<String, Object> decode(Frame frame) {
    Map<String, Object> values = new HashMap<>();
    byte[] packets = Arrays.copyOfRange(frame.bytes(), 22, frame.length() - 4);
    int bit = 0;
    while (bit < 8 * packets.length) {
      int data = decode(system.getSequenceContainer("ccsds"), packets, bit, values);
      String apid = values.get("ccsds_apid").toString();
      SequenceContainer kind =
          system.getSequenceContainers().stream()
              .filter(
                  c ->
                      c.getRestrictionCriteria() instanceof Comparison is
                          && is.getStringValue().equals(apid))
              .findFirst()
              .orElseThrow();
      bit = decode(kind, packets, data, values);
      assertEquals(8 * ((long) values.get("ccsds_length") + 1), bit - data, kind.getName());
    }
    return values;
  }

  private static int decode(
      SequenceContainer container, byte[] bytes, int start, Map<String, Object> values) {
    int bit = start;
    for (SequenceEntry entry : container.getEntryList()) {
      var parameter = ((ParameterEntry) entry).getParameter();
      DataEncoding encoding = ((BaseDataType) parameter.getParameterType()).getEncoding();
      int size = encoding.getSizeInBits();
      if (encoding instanceof StringDataEncoding string) {
        DynamicIntegerValue dynamic = string.getDynamicBufferSize();
        size =
            (int)
                dynamic.transform(
                    (long) values.get(dynamic.getParameterInstanceRef().getParameter().getName()));
        values.put(
            parameter.getName() + bit,
            new String(bytes, bit / 8, size / 8, StandardCharsets.UTF_8));
      } else {
        long raw =
            new BigInteger(1, bytes)
                .shiftRight(8 * bytes.length - bit - size)
                .mod(BigInteger.TWO.pow(size))
                .longValue();
        values.put(
            parameter.getName(),
            encoding instanceof FloatDataEncoding
                ? (Object) Double.longBitsToDouble(raw)
                : (Object) raw);
      }
      bit += size;
    }
    return bit;
  }

  private static byte[] encode(MetaCommand command, Map<String, Object> arguments)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    for (SequenceEntry entry : command.getCommandContainer().getEntryList()) {
      if (entry instanceof FixedValueEntry fixed) {
        out.write(fixed.getBinaryValue());
        continue;
      }
      var argument = ((ArgumentEntry) entry).getArgument();
      Object value = arguments.get(argument.getName());
      DataEncoding encoding = ((BaseDataType) argument.getArgumentType()).getEncoding();
      if (encoding instanceof StringDataEncoding string) {
        assertNotNull(
            ((EnumeratedArgumentType) argument.getArgumentType()).enumValue((String) value));
        assertEquals(16, string.getSizeInBitsOfSizeTag());
        out.writeUTF((String) value);
      } else {
        assertEquals(64, encoding.getSizeInBits());
        out.writeLong(
            encoding instanceof FloatDataEncoding
                ? Double.doubleToLongBits((double) value)
                : (long) value);
      }
    }
    return bytes.toByteArray();
  }
}
