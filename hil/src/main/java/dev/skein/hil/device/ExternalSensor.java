package dev.skein.hil.device;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.hil.external.DevicePort;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.aff.AffSample;
import dev.skein.sensors.attitude.GyroSample;
import dev.skein.sensors.attitude.StarTrackerFix;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.position.GnssFix;
import dev.skein.sensors.position.TrackerFix;
import dev.skein.sensors.vehicle.Hardware;
import dev.skein.sensors.vehicle.VehicleSpec;

/** A real sensor: it is sent what a model senses, and its own packets go to the computer. */
final class ExternalSensor implements Sensor {
  private final Sensor stimulus;
  private final PacketKind<?> kind;
  private final Packet check;
  private final DevicePort port;
  private final FrameReader reader = new FrameReader();

  ExternalSensor(Sensor stimulus, PacketKind<?> kind, DevicePort port) {
    this.stimulus = stimulus;
    this.kind = kind;
    this.port = port;
    check = kind.create();
  }

  /** The stimulus is the truth, but for the AFF, whose model plays the far end and the path. */
  static ExternalSensor inPlaceOf(
      Sensor model, Carrier craft, Formation formation, DevicePort port) {
    Carrier perfect = craft.with(VehicleSpec.standard(Hardware.IDEAL, formation.rate()));
    return switch (port.device().device()) {
      case STAR_TRACKER ->
          new ExternalSensor(new StarTracker(perfect, formation.rate()), StarTrackerFix.KIND, port);
      case GYRO -> new ExternalSensor(new Gyro(perfect, formation.rate()), GyroSample.KIND, port);
      case GNSS -> new ExternalSensor(new Gnss(perfect), GnssFix.KIND, port);
      case TRACKER ->
          new ExternalSensor(
              new Tracker(craft, formation.navigation(), new Vector()), TrackerFix.KIND, port);
      default -> new ExternalSensor(model, AffSample.KIND, port);
    };
  }

  /** Before {@link #sense}, in each cycle. */
  void ask(long cycle) {
    stimulus.sense(cycle, port.begin(cycle));
    port.ask();
  }

  @Override
  public void sense(long cycle, FrameWriter frame) {
    Frame reply = port.await();
    if (reply == null) {
      return;
    }
    for (reader.start(reply); reader.next(); ) {
      if (reader.apid() != kind.apid() || !reader.decodeAnyValues(check)) {
        throw port.malformed(kind);
      }
      frame.addEncoded(kind.apid(), reply.bytes(), reader.dataOffset(), reader.dataLength());
    }
  }
}
