package dev.skein.fsw.testing;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.port.DeviceBytes;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The output frames of a test, from which packets of any kind are decoded when asked for. */
final class History {
  private final List<byte[]> frames = new ArrayList<>();

  void add(Frame output) {
    frames.add(output.toByteArray());
  }

  void clear() {
    frames.clear();
  }

  <P extends Packet> List<P> all(PacketKind<P> kind) {
    List<P> packets = new ArrayList<>();
    Frame frame = new Frame();
    for (byte[] bytes : frames) {
      frame.load(bytes, 0, bytes.length);
      packets.addAll(in(frame, kind));
    }
    return packets;
  }

  byte[] bytesFor(DeviceBytes device) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Frame frame = new Frame();
    FrameReader reader = new FrameReader();
    for (byte[] bytes : frames) {
      frame.load(bytes, 0, bytes.length);
      for (reader.start(frame); reader.next(); ) {
        device.take(reader).ifPresent(all::writeBytes);
      }
    }
    return all.toByteArray();
  }

  static <P extends Packet> List<P> in(Frame frame, PacketKind<P> kind) {
    List<P> packets = new ArrayList<>();
    FrameReader reader = new FrameReader();
    for (reader.start(frame); reader.next(); ) {
      if (reader.apid() == kind.apid()) {
        P packet = kind.create();
        if (!reader.decodeAnyValues(packet)) {
          throw new AssertionError("A " + kind.name() + " packet does not read back as written");
        }
        packets.add(packet);
      }
    }
    return packets;
  }
}
