package dev.skein.fsw.component;

import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.time.CycleRate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Runs a topology cycle by cycle, and gathers what it says. */
final class Rig {
  static final PacketKind<Value> SENSED = new PacketKind<>(Apids.SENSORS, "sensed", "", Value::new);
  static final PacketKind<Value> DRIVEN =
      new PacketKind<>(Apids.ACTUATORS, "driven", "", Value::new);

  static final class Value implements Packet {
    double number;

    static Value of(double number) {
      Value value = new Value();
      value.number = number;
      return value;
    }

    @Override
    public void layout(Fields fields) {
      number = fields.real("number", "", number);
    }
  }

  /** A component whose ports and work a test supplies. */
  static class Part extends Component {
    Consumer<Cycle> work = cycle -> {};

    @Override
    protected void step(Cycle cycle) {
      work.accept(cycle);
    }
  }

  final List<String> events = new ArrayList<>();
  final List<String> answers = new ArrayList<>();
  final List<Double> driven = new ArrayList<>();
  final List<Long> telemetryCycles = new ArrayList<>();
  final FlightComputer computer;

  Rig(FlightComputer computer) {
    this.computer = computer;
  }

  Rig(Topology.Builder topology) {
    this(new FlightComputer(topology::build));
  }

  static Topology.Builder tenHertz() {
    return Topology.at(new CycleRate(10));
  }

  void run(long... cycles) {
    Arrays.stream(cycles).forEach(cycle -> run(cycle, in -> {}));
  }

  void run(long cycle, Consumer<FrameWriter> packets) {
    FrameWriter in = new FrameWriter().begin(Frame.INPUT, 0, 0, cycle);
    packets.accept(in);
    FrameWriter out = new FrameWriter().begin(Frame.OUTPUT, 0, 0, cycle);
    computer.run(in.finish(), out);
    FrameReader reader = new FrameReader();
    EventPacket event = new EventPacket();
    Acknowledgement answer = new Acknowledgement();
    Value value = new Value();
    for (reader.start(out.finish()); reader.next(); ) {
      if (reader.apid() == EventPacket.KIND.apid() && reader.decodeAnyValues(event)) {
        events.add(event.name + ": " + event.text());
      } else if (reader.apid() == Acknowledgement.KIND.apid() && reader.decode(answer)) {
        answers.add(answer.id + (answer.accepted ? " accepted" : " rejected: " + answer.reason));
      } else if (reader.apid() == DRIVEN.apid() && reader.decodeAnyValues(value)) {
        driven.add(value.number);
      } else if (reader.apid() >= Apids.CHANNELS) {
        telemetryCycles.add(cycle);
      }
    }
  }
}
