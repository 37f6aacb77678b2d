package dev.skein.fsw.example;

import static dev.skein.fsw.example.RobotArm.SPEED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.example.RobotArm.Servo;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.testing.ComponentTester;
import dev.skein.fsw.time.CycleRate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RobotArmTest {
  @Test
  void theServoIsTestedAlone() {
    var test = ComponentTester.of(Servo::new, new CycleRate(1000));
    test.input(servo -> servo.angle).value = 0.5;
    test.parameter("goal", 2).step();
    assertEquals(30, test.lastSent(SPEED).value);
    test.assertEvents().assertNoAllocation();
  }

  @Test
  void theJointFollowsItsClosedForm() {
    FlightComputer computer = new FlightComputer(RobotArm::topology);
    FrameWriter in = new FrameWriter();
    FrameWriter out = new FrameWriter();
    FrameReader reader = new FrameReader();
    RobotArm.Reading angle = new RobotArm.Reading();
    RobotArm.Reading speed = new RobotArm.Reading();
    for (int cycle = 0; cycle < 100; cycle++) {
      in.begin(Frame.INPUT, 0, 0, cycle).add(RobotArm.ANGLE, angle);
      computer.run(in.finish(), out.begin(Frame.OUTPUT, 0, 0, cycle));
      reader.start(out.finish());
      assertTrue(reader.next() && reader.decode(speed));
      angle.value += speed.value / 1000;
    }
    assertEquals(1 - Math.pow(1 - 20.0 / 1000, 100), angle.value, 1e-12);
  }

  @Test
  void theManualShowsThisVeryCode() throws IOException {
    Path root = Path.of(System.getProperty("skein.root", ".."));
    String source =
        Files.readString(root.resolve("fsw/src/test/java/dev/skein/fsw/example/RobotArm.java"));
    String example = source.substring(source.indexOf("/** One joint"));
    assertTrue(Files.readString(root.resolve("docs/components.md")).contains(example));
  }
}
