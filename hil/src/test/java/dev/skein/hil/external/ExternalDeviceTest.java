package dev.skein.hil.external;

import static dev.skein.hil.bench.Rig.assertNear;
import static dev.skein.hil.bench.Scenarios.LEO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.hil.bench.Rig;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.sensors.attitude.GyroSample;
import dev.skein.sensors.attitude.StarTrackerFix;
import dev.skein.sensors.wheel.WheelReadings;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class ExternalDeviceTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final long RUN = 77;
  private static EmbeddedBroker broker;

  private final Topics topics = Topics.of("external");
  private MqttConnection connection;

  @BeforeAll
  static void startBroker() {
    broker = EmbeddedBroker.onLoopback(0);
  }

  @AfterAll
  static void stopBroker() {
    broker.closeInBackground();
  }

  @BeforeEach
  void connect() {
    connection = MqttConnection.open(Broker.at(broker.url()), "test", notice -> {});
  }

  @AfterEach
  void disconnect() {
    connection.close();
  }

  @Test
  void thePythonWheelTurnsTheBody() throws IOException, InterruptedException {
    boolean runnable =
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import paho.mqtt").start().waitFor() == 0;
    assumeTrue(runnable || System.getenv("CI") != null, "python3-paho-mqtt is not installed");
    Path script = Path.of(System.getProperty("skein.root"), "examples/external-wheel/wheel.py");
    Process wheel =
        new ProcessBuilder(
                PYTHON,
                script.toString(),
                "--port=" + URI.create(broker.url()).getPort(),
                "--scenario=external",
                "--spacecraft=a",
                "--drag=0.5")
            .start();
    try {
      Rig rig =
          attached("external: {spacecraft: a, device: wheels, unit: 0, timeout_s: 40}", false)
              .fly((craft, cycle, sensed, out) -> Rig.drive(out, 0.1, 0, 0.1));
      double real = 0.2 * (1 - Math.pow(0.95, 9));
      assertArrayEquals(
          new double[] {real, 0, 0.09, 0},
          rig.heard(0, WheelReadings.KIND).get(10).packet().momenta,
          1e-12);
      Vector3D stored = new Vector3D(real - 0.09, real - 0.09, real + 0.09);
      assertNear(stored.scalarMultiply(-1 / Math.sqrt(3) / 17), rig.last(0).rate(), 1e-12);
    } finally {
      wheel.destroyForcibly().waitFor();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"star-tracker", "gyro", "gnss", "tracker", "aff", "thrusters"})
  void aDeviceThatEchoesIsTheIdealOneEvenIfARequestIsLost(String device) {
    String scenario =
        LEO
            + (device.equals("tracker") ? ", navigation: tracker" : "")
            + ", spacecraft: [{name: a, free_flying: true}, {name: b, along_track_m: 50}],"
            + " external: {spacecraft: a, device: "
            + device
            + "}";
    AtomicInteger requests = new AtomicInteger();
    play(device, cycle -> requests.incrementAndGet() != 3);
    Rig.Script firing = (craft, cycle, sensed, out) -> Rig.fire(out, 0.03, 5);
    assertArrayEquals(
        new Rig(scenario).fly(firing).sensorFrames(),
        attached(scenario, false).fly(firing).sensorFrames());
    assertTrue(requests.get() >= 12);
  }

  @Test
  void everyDeviceIsAskedBeforeAnyIsAwaited() {
    String scenario =
        LEO
            + ", spacecraft: [{name: a, free_flying: true}, {name: b, along_track_m: 50}],"
            + " external: [{spacecraft: a, device: gyro}, {spacecraft: b, device: aff},"
            + " {spacecraft: a, device: thrusters, unit: 5}, {spacecraft: b, device: thrusters},"
            + " {spacecraft: a, device: thrusters, unit: 6}]";
    AtomicLong lastSensor = new AtomicLong(-1);
    AtomicLong lastActuator = new AtomicLong(-1);
    play("b", "aff", cycle -> lastSensor.accumulateAndGet(cycle, Math::max) >= cycle);
    play("b", "thrusters", cycle -> lastActuator.accumulateAndGet(cycle, Math::max) >= cycle);
    // These stay silent in one cycle until a device that comes after them has been asked.
    play("a", "gyro", cycle -> cycle != 3 || lastSensor.get() >= cycle);
    play("a", "thrusters-5", cycle -> cycle != 3 || lastActuator.get() >= cycle);
    play("a", "thrusters-6", cycle -> true);
    Rig.Script firing = (craft, cycle, sensed, out) -> Rig.fire(out, 0.03, 5, 6, 7);
    assertArrayEquals(
        new Rig(scenario).fly(firing).sensorFrames(),
        attached(scenario, false).fly(firing).sensorFrames());
  }

  @Test
  void aSensorIsSentTheTruthInEveryCycle() {
    play("star-tracker", cycle -> true);
    Rig rig =
        attached(
                "vehicle: {hardware: flight}, external: {spacecraft: a, device: star-tracker}",
                false)
            .fly();
    assertArrayEquals(new double[11], rig.series(0, StarTrackerFix.KIND, fix -> fix.bodyToEci.x));
  }

  @Test
  void inRealTimeALateReplyIsDoneWithoutUntilPatienceRunsOut() {
    play("gyro", cycle -> cycle < 0);
    Rig rig =
        attached(
            "duration_s: 9, cycle_hz: 100, external: {spacecraft: a, device: gyro, timeout_s: 2}",
            true);
    assertThrows(LinkException.class, rig::fly);
    assertEquals(200, rig.bench.cycle());
    assertEquals(List.of(), rig.heard(0, GyroSample.KIND));
    assertEquals("0.01 a bench: Late replies from the real device: 1", rig.events.get(0));
    assertEquals(8, rig.events.size());
  }

  @Test
  void anAbsentDeviceIsNamedByItsTopic() {
    LinkException absent =
        assertThrows(
            LinkException.class,
            () -> attached("external: {spacecraft: a, device: wheels, timeout_s: 0.1}", false));
    assertTrue(absent.getMessage().contains("skein/external/a/device/wheels/request for 0.1 s"));
  }

  @Test
  void aReplyWithTheWrongPacketEndsTheRun() {
    play("wheels", cycle -> true);
    Rig rig = attached("external: {spacecraft: a, device: wheels}", false);
    assertTrue(assertThrows(LinkException.class, rig::fly).getMessage().contains("APID 0x105"));
  }

  private Rig attached(String scenario, boolean realTime) {
    Rig rig = new Rig(scenario);
    rig.bench.attach(connection, topics, RUN, realTime);
    return rig;
  }

  private void play(String device, LongPredicate answers) {
    play("a", device, answers);
  }

  /** Answers some cycles with the packets of their requests. */
  private void play(String craft, String device, LongPredicate answers) {
    connection.subscribe(
        topics.deviceRequest(craft, device),
        message -> {
          Frame request = new Frame();
          request.load(message.payload(), 0, message.payload().length);
          FrameWriter reply =
              new FrameWriter().begin(Frame.OUTPUT, request.node(), RUN, request.cycle());
          FrameReader packet = new FrameReader();
          for (packet.start(request); packet.next(); ) {
            if (packet.apid() != Interval.KIND.apid()) {
              reply.addEncoded(
                  packet.apid(), request.bytes(), packet.dataOffset(), packet.dataLength());
            }
          }
          if (answers.test(request.cycle())) {
            connection.publish(topics.deviceReply(craft, device), reply.finish().toByteArray());
          }
        });
  }
}
