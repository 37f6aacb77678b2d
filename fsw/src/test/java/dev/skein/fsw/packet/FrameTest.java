package dev.skein.fsw.packet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.computer.OutputDigest;
import dev.skein.fsw.math.Vec3;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FrameTest {
  private static final PacketKind<Everything> KIND =
      new PacketKind<>(0x234, "all", "", Everything::new);

  private static final class Everything implements Packet {
    boolean flag;
    int small;
    int medium;
    int large;
    long huge;
    String text = "";
    final Vec3 vector = new Vec3();

    @Override
    public void layout(Fields fields) {
      flag = fields.flag("flag", flag);
      small = fields.u8("small", small);
      medium = fields.u16("medium", medium);
      large = fields.i32("large", large);
      huge = fields.i64("huge", huge);
      text = fields.text("text", text);
      fields.vector("vector", "m", vector);
    }
  }

  private static Everything random(Random random) {
    Everything packet = new Everything();
    packet.flag = random.nextBoolean();
    packet.small = random.nextInt(256);
    packet.medium = random.nextInt(65536);
    packet.large = random.nextInt();
    packet.huge = random.nextLong();
    packet.text = (random.nextBoolean() ? "a" : "\u00e9\u2603").repeat(random.nextInt(3000));
    packet.vector.set(random.nextGaussian(), -0.0, Double.MIN_VALUE);
    return packet;
  }

  /** The packet header is worked by hand from CCSDS 133.0-B; the CRC is Python's zlib.crc32. */
  @Test
  void theVersionOneLayoutIsFixed() {
    FrameWriter writer = new FrameWriter().begin(Frame.OUTPUT, 3, 5, 7);
    writer.addEncoded(0x234, new byte[] {1, 2}, 0, 2);
    writer.addEncoded(0x234, new byte[] {9}, 0, 1);
    assertEquals(
        "534b0101"
            + "0003"
            + "0000000000000005"
            + "0000000000000007"
            + "1234c00000010102"
            + "1234c001000009"
            + "e148bce9",
        HexFormat.of().formatHex(writer.finish().toByteArray()));
  }

  @Property(seed = "1", tries = 50)
  void packetsSurviveTheWire(@ForAll long seed, @ForAll @IntRange(max = 12) int count) {
    Random random = new Random(seed);
    List<Everything> sent = Stream.generate(() -> random(random)).limit(count).toList();
    FrameWriter writer = new FrameWriter().begin(Frame.INPUT, 65535, seed, -seed);
    sent.forEach(packet -> writer.add(KIND, packet));
    byte[] wire = writer.finish().toByteArray();

    Frame frame = new Frame();
    assertEquals(Frame.Status.VALID, frame.load(wire, 0, wire.length));
    assertEquals(
        List.of(65535L, seed, -seed), List.of((long) frame.node(), frame.runId(), frame.cycle()));
    FrameReader reader = new FrameReader();
    reader.start(frame);
    for (Everything expected : sent) {
      Everything read = new Everything();
      assertTrue(reader.next() && reader.apid() == KIND.apid() && reader.decode(read));
      assertEquals(Fields.describe(expected), Fields.describe(read));
    }
    assertFalse(reader.next());
  }

  @Test
  void everyFlippedBitAndEveryCutIsCaughtAndLeavesNoPackets() {
    FrameWriter writer = new FrameWriter().begin(Frame.INPUT, 1, 2, 3);
    writer.add(KIND, new Everything());
    byte[] wire = writer.finish().toByteArray();
    Frame frame = new Frame();
    FrameReader reader = new FrameReader();
    for (int bit = 0; bit < 8 * wire.length; bit++) {
      byte[] damaged = wire.clone();
      damaged[bit / 8] ^= (byte) (1 << (bit % 8));
      assertNotEquals(Frame.Status.VALID, frame.load(wire, 0, bit / 8));
      assertNotEquals(Frame.Status.VALID, frame.load(damaged, 0, damaged.length));
      reader.start(frame);
      assertFalse(reader.next());
    }
  }

  @Test
  void theDigestSeesCommandsAndTheirCyclesAndNothingElse() {
    String plain = digest(1, 10, Apids.ACTUATORS, 0);
    assertEquals(plain, digest(2, 10, Apids.ACTUATORS, 3));
    assertNotEquals(plain, digest(1, 11, Apids.ACTUATORS, 0));
    assertNotEquals(plain, digest(1, 10, Apids.PEERS, 0));
  }

  private static String digest(long runId, long cycle, int apid, int reports) {
    FrameWriter writer = new FrameWriter().begin(Frame.OUTPUT, 0, runId, cycle);
    IntStream.range(0, reports).forEach(i -> writer.addEncoded(Apids.REPORTS, new byte[4], 0, 4));
    writer.addEncoded(apid, new byte[] {1}, 0, 1);
    OutputDigest digest = new OutputDigest();
    digest.add(writer.finish());
    return digest.hex();
  }
}
