package dev.skein.fsw.example;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.Parameter;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.component.RateGroup;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.time.CycleRate;

/** One joint of a robot arm: an encoder, a position loop and a motor, at 1 kHz. */
final class RobotArm {
  static final class Reading implements Packet {
    double value;

    @Override
    public void layout(Fields fields) {
      value = fields.real("value", "", value);
    }
  }

  static final PacketKind<Reading> ANGLE =
      new PacketKind<>(Apids.SENSORS, "angle", "", Reading::new);
  static final PacketKind<Reading> SPEED =
      new PacketKind<>(Apids.ACTUATORS, "speed", "", Reading::new);

  static final class Encoder extends Component {
    final QueuedInput<Reading> raw = receive(ANGLE, 1);
    final Output<Reading> angle = output("angle", Reading::new);

    @Override
    protected void step(Cycle cycle) {
      for (Reading reading = raw.poll(); reading != null; reading = raw.poll()) {
        angle.write().value = reading.value;
      }
    }
  }

  static final class Servo extends Component {
    final Input<Reading> angle = input("angle", Reading::new);
    final PacketOutput<Reading> motor = send(SPEED);
    final Parameter goal = parameter("goal", "rad", 1, -3, 3, "Where the joint should be");

    @Override
    protected void step(Cycle cycle) {
      motor.packet().value = angle.isFresh() ? 20 * (goal.get() - angle.latest().value) : 0;
      motor.send();
    }
  }

  static Topology topology() {
    Topology.Builder arm = Topology.at(new CycleRate(1000));
    RateGroup fast = arm.group("fast", 1, 0, 0.5);
    return arm.connect(fast.add(new Encoder()).angle, fast.add(new Servo()).angle).build();
  }
}
