package dev.skein.hil.external;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.aff.AffSample;
import dev.skein.sensors.attitude.GyroSample;
import dev.skein.sensors.attitude.StarTrackerFix;
import dev.skein.sensors.position.GnssFix;
import dev.skein.sensors.position.TrackerFix;
import dev.skein.sensors.thruster.ThrusterCommand;
import dev.skein.sensors.vehicle.Device;
import dev.skein.sensors.wheel.WheelCommand;
import dev.skein.sensors.wheel.WheelReadings;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Which packets a device reports to its computer, and which command it. */
final class DevicePackets {
  /** Of any report, with its header. */
  static final int LONGEST = 512;

  private final ExternalDevice device;
  private final @Nullable PacketKind<?> report;
  private final int reportBytes;

  DevicePackets(ExternalDevice device) {
    this.device = device;
    report =
        switch (device.device()) {
          case AFF -> AffSample.KIND;
          case STAR_TRACKER -> StarTrackerFix.KIND;
          case GYRO -> GyroSample.KIND;
          case GNSS -> GnssFix.KIND;
          case TRACKER -> TrackerFix.KIND;
          case WHEELS -> WheelReadings.KIND;
          case THRUSTERS, CROSSLINK -> null;
        };
    reportBytes = report == null ? 0 : dataBytes(report);
  }

  boolean reports() {
    return report != null;
  }

  /** The wheels' has a number for each wheel that the vehicle has. */
  boolean isReport(int apid, int dataBytes) {
    if (report == null || apid != report.apid()) {
      return false;
    }
    return device.device() == Device.WHEELS
        ? dataBytes % Double.BYTES == 0 && dataBytes / Double.BYTES > device.unit().orElse(0)
        : dataBytes == reportBytes;
  }

  boolean isCommand(int apid) {
    return (device.device() == Device.WHEELS && apid == WheelCommand.KIND.apid())
        || (device.device() == Device.THRUSTERS && apid == ThrusterCommand.KIND.apid());
  }

  /** In words, for a message. */
  String report() {
    return report == null
        ? "packet that the computer takes"
        : String.format(Locale.ROOT, "%s packet (APID 0x%X)", report.name(), report.apid());
  }

  private static <P extends Packet> int dataBytes(PacketKind<P> kind) {
    FrameWriter writer = new FrameWriter().begin(Frame.INPUT, 0, 0, 0);
    writer.add(kind, kind.create());
    FrameReader reader = new FrameReader();
    reader.start(writer.finish());
    reader.next();
    return reader.dataLength();
  }
}
