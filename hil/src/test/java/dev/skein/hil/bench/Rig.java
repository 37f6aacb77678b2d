package dev.skein.hil.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.scoring.Metric;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.thruster.ThrusterCommand;
import dev.skein.sensors.wheel.WheelCommand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Flies a bench against scripted computers, and keeps what it sees. */
public final class Rig implements BenchObserver {
  /** Stands in for the flight software. */
  public interface Script {
    void reply(int craft, long cycle, Frame sensed, FrameWriter out);
  }

  /** A packet, and the cycle in whose frame it came. */
  public record Heard<P>(long cycle, P packet) {}

  /** A row of truth, as Hipparchus's types. */
  public record Truth(double[] row) {
    public Vector3D position() {
      return at(0);
    }

    public Vector3D velocity() {
      return at(3);
    }

    public Vector3D positionEci() {
      return at(6);
    }

    public Vector3D velocityEci() {
      return at(9);
    }

    public Rotation bodyToEci() {
      return new Rotation(row[15], -row[12], -row[13], -row[14], false);
    }

    public Vector3D rate() {
      return at(16);
    }

    public double deltaV() {
      return row[19];
    }

    private Vector3D at(int first) {
      return new Vector3D(row[first], row[first + 1], row[first + 2]);
    }
  }

  public static final Script IDLE = (craft, cycle, sensed, out) -> {};

  public final BenchConfiguration configuration;
  public final Bench bench;
  public final List<NavRow> links = new ArrayList<>();
  public final List<ScoreRow> scores = new ArrayList<>();
  public final List<String> events = new ArrayList<>();
  private final List<TruthRow> rows = new ArrayList<>();
  private final List<byte[]> sensorFrames = new ArrayList<>();
  private boolean overlapped;

  public Rig(String scenario) {
    this(Scenarios.read(scenario));
  }

  public Rig(BenchConfiguration configuration) {
    this.configuration = configuration;
    bench = new Bench(configuration, this);
  }

  public static Vector3D vector(Vec3 v) {
    return new Vector3D(v.x, v.y, v.z);
  }

  public static void assertNear(Vector3D expected, Vector3D actual, double tolerance) {
    assertEquals(0, expected.distance(actual), tolerance, expected + " against " + actual);
  }

  public static void fire(FrameWriter out, double onTime, int... units) {
    ThrusterCommand command = new ThrusterCommand();
    Arrays.stream(units).forEach(unit -> command.onTimes[unit] = onTime);
    out.add(ThrusterCommand.KIND, command);
  }

  public static void drive(FrameWriter out, double... torques) {
    WheelCommand command = new WheelCommand();
    System.arraycopy(torques, 0, command.torques, 0, torques.length);
    out.add(WheelCommand.KIND, command);
  }

  /** Advances before the computers' frames are accepted, rather than after. */
  public Rig overlapped() {
    overlapped = true;
    return this;
  }

  public Rig fly() {
    return fly(IDLE);
  }

  public Rig fly(Script script) {
    FrameWriter[] sensed = new FrameWriter[size()];
    Arrays.setAll(sensed, craft -> new FrameWriter());
    FrameWriter reply = new FrameWriter();
    for (long cycle = 0; cycle <= configuration.lastCycle(); cycle++) {
      for (int craft = 0; craft < size(); craft++) {
        bench.sense(craft, sensed[craft].begin(Frame.INPUT, craft, 0, cycle));
        sensorFrames.add(sensed[craft].finish().toByteArray());
      }
      if (overlapped) {
        bench.advance();
      }
      for (int craft = 0; craft < size(); craft++) {
        script.reply(
            craft, cycle, sensed[craft].finish(), reply.begin(Frame.OUTPUT, craft, 0, cycle));
        bench.accept(craft, reply.finish());
      }
      if (!overlapped) {
        bench.advance();
      }
    }
    return this;
  }

  public Truth truth(int craft, double time) {
    long cycle = Math.round(time * configuration.formation().rate().hertz());
    return new Truth(
        rows.get((int) (cycle / configuration.outputPeriod()) * size() + craft).values());
  }

  public Truth last(int craft) {
    return new Truth(rows.get(rows.size() - size() + craft).values());
  }

  public double metric(Metric metric) {
    return bench.finish().get(metric).orElseThrow();
  }

  public <P extends Packet> List<Heard<P>> heard(int craft, PacketKind<P> kind) {
    List<Heard<P>> found = new ArrayList<>();
    Frame frame = new Frame();
    FrameReader reader = new FrameReader();
    for (int i = craft; i < sensorFrames.size(); i += size()) {
      frame.load(sensorFrames.get(i), 0, sensorFrames.get(i).length);
      for (reader.start(frame); reader.next(); ) {
        if (reader.apid() == kind.apid()) {
          P packet = kind.create();
          assertTrue(reader.decode(packet));
          found.add(new Heard<>(frame.cycle(), packet));
        }
      }
    }
    return found;
  }

  public <P extends Packet> double[] series(
      int craft, PacketKind<P> kind, ToDoubleFunction<P> field) {
    return heard(craft, kind).stream().map(Heard::packet).mapToDouble(field).toArray();
  }

  public List<Long> cyclesOf(int craft, PacketKind<?> kind) {
    return heard(craft, kind).stream().map(Heard::cycle).toList();
  }

  public byte[][] sensorFrames() {
    return sensorFrames.toArray(byte[][]::new);
  }

  @Override
  public void truth(TruthRow row) {
    rows.add(row);
  }

  @Override
  public void score(ScoreRow row) {
    scores.add(row);
  }

  @Override
  public void link(NavRow row) {
    links.add(row);
  }

  @Override
  public void event(double time, String spacecraft, EventPacket event) {
    events.add(time + " " + spacecraft + " " + event.component + ": " + event.text());
  }

  private int size() {
    return configuration.formation().size();
  }
}
