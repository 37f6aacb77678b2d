package dev.skein.fsw.record;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.telemetry.EventPacket;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** A small recording, and a way to read one whole. */
final class Recordings {
  static final int FRAMES = 12;

  static final RecordingHeader HEADER =
      new RecordingHeader(
          "Épreuve 1",
          "arm",
          3,
          Node.Mapping.EMPTY.with("cycle_hz", Node.of(10)).with("gains", Node.ofNumbers(0.1, 2)),
          SavedParameters.NONE.with("joint.gain", 0.25),
          List.of(new PacketLayout(EventPacket.KIND.apid(), "event", EventPacket.KIND.fields())));

  record Contents(RecordingHeader header, List<String> frames, RecordingReader.Ending ending) {}

  private Recordings() {}

  static Frame frame(int index) {
    EventPacket event = new EventPacket();
    event.name = "tick";
    event.first = index;
    FrameWriter writer = new FrameWriter().begin(index % 2, 3, 99, index / 2);
    writer.add(EventPacket.KIND, event);
    return writer.finish();
  }

  static List<String> frames(int count) {
    return IntStream.range(0, count).mapToObj(index -> hex(frame(index))).toList();
  }

  static byte[] sample() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Recorder recorder = new Recorder(bytes, HEADER, Recorder.WhenBehind.WAIT)) {
      IntStream.range(0, FRAMES).forEach(index -> recorder.accept(frame(index)));
    }
    return bytes.toByteArray();
  }

  static Contents read(byte[] bytes) throws IOException {
    try (RecordingReader reader = new RecordingReader(new ByteArrayInputStream(bytes), "a.skr")) {
      List<String> frames = new ArrayList<>();
      for (Frame frame = new Frame(); reader.next(frame); ) {
        frames.add(hex(frame));
      }
      return new Contents(reader.header(), frames, reader.ending());
    }
  }

  private static String hex(Frame frame) {
    return HexFormat.of().formatHex(frame.toByteArray());
  }
}
