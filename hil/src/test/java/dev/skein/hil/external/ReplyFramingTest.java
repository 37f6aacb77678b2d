package dev.skein.hil.external;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReplyFramingTest {
  @Property(tries = 50, seed = "1")
  void soundFramesAreFoundAmongNoiseAndDamagedOnesWhereverTheStreamIsCut(@ForAll long seed) {
    Random random = new Random(seed);
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    List<ByteBuffer> sound = new ArrayList<>();
    for (int cycle = 0; cycle < 40; cycle++) {
      FrameWriter writer = new FrameWriter().begin(Frame.OUTPUT, 0, seed, cycle);
      for (int i = random.nextInt(4); i > 0; i--) {
        byte[] data = noise(random, 1 + random.nextInt(60));
        writer.addEncoded(0x102, data, 0, data.length);
      }
      byte[] frame = writer.finish().toByteArray();
      if (random.nextInt(5) == 0) {
        frame[random.nextInt(frame.length)] ^= (byte) (1 + random.nextInt(255));
      } else {
        sound.add(ByteBuffer.wrap(frame));
      }
      stream.writeBytes(noise(random, random.nextInt(9)));
      stream.writeBytes(frame);
    }
    // A damaged length holds up what follows until so many bytes have come.
    stream.writeBytes(new byte[ReplyFraming.LONGEST]);

    byte[] bytes = stream.toByteArray();
    ReplyFraming framing = new ReplyFraming();
    List<ByteBuffer> found = new ArrayList<>();
    for (int at = 0; at < bytes.length; ) {
      int count = Math.min(bytes.length - at, 1 + random.nextInt(200));
      for (ByteBuffer piece = ByteBuffer.wrap(bytes, at, count); framing.next(piece); ) {
        found.add(ByteBuffer.allocate(framing.message().limit()).put(framing.message()).flip());
      }
      at += count;
    }
    assertEquals(sound, found);
  }

  private static byte[] noise(Random random, int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }
}
