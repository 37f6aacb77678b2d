package dev.skein.fsw.framing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** {@code -Dskein.fuzz=N} runs N seeds. */
@Timeout(600)
class FramingTest {
  private static final int SEEDS = Integer.getInteger("skein.fuzz", 100);
  private static final int LONGEST = 100;
  private static final SyncFraming.Layout WIDE =
      new SyncFraming.Layout("1acffc1d", 4, 4, 12, Checksum.CRC_32, 0, ByteOrder.BIG_ENDIAN);

  /** A framing, a maker of its messages, and what ends each on the wire. */
  private record Kind(Supplier<Framing> framing, Function<Random, byte[]> message, String ending) {}

  private static final List<Kind> KINDS =
      List.of(
          sync(SyncFraming.Layout.UBX),
          sync(WIDE),
          new Kind(
              () -> CcsdsFraming.withCrc(LONGEST, (apid, bytes) -> apid == 0x102),
              FramingTest::packet,
              ""),
          new Kind(
              () -> LineFraming.startingWith('$', LONGEST),
              random -> ("$GP," + random.nextLong()).getBytes(ISO_8859_1),
              "\r\n"));

  private static Kind sync(SyncFraming.Layout layout) {
    SyncFraming sealer = new SyncFraming(layout, LONGEST);
    return new Kind(
        () -> new SyncFraming(layout, LONGEST),
        random -> {
          byte[] message = noise(random, 16 + random.nextInt(LONGEST - 15));
          sealer.seal(message, message.length);
          return message;
        },
        "");
  }

  private static byte[] packet(Random random) {
    byte[] packet = noise(random, 12 + random.nextInt(LONGEST - 11));
    ByteBuffer fields = ByteBuffer.wrap(packet);
    fields.putShort((short) 0x102).putShort((short) 0xC000).putShort((short) (packet.length - 7));
    int end = packet.length - 2;
    fields.putShort(end, (short) Checksum.CRC_16_CCITT.of(packet, 0, end));
    return packet;
  }

  private static byte[] noise(Random random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  private static List<String> read(Framing framing, byte[] stream, Random cuts, int longestCut) {
    List<String> found = new ArrayList<>();
    for (int at = 0; at < stream.length; ) {
      int count = Math.min(stream.length - at, cuts.nextInt(longestCut + 1));
      ByteBuffer piece = ByteBuffer.wrap(stream, at, count);
      while (framing.next(piece)) {
        found.add(ISO_8859_1.decode(framing.message()).toString());
      }
      assertEquals(0, piece.remaining());
      at += count;
    }
    return found;
  }

  private static List<String> read(Framing framing, String stream) {
    return read(framing, stream.getBytes(ISO_8859_1), new Random(1), 3);
  }

  private static String fromHex(String hex) {
    return new String(HexFormat.of().parseHex(hex), ISO_8859_1);
  }

  @Test
  void checksumsHaveTheirPublishedValues() {
    byte[] digits = "123456789".getBytes(ISO_8859_1);
    assertEquals(0x29B1, Checksum.CRC_16_CCITT.of(digits, 0, 9));
    assertEquals(0xDD, Checksum.SUM_8.of(digits, 0, 9));
    assertEquals(0x31, Checksum.XOR_8.of(digits, 0, 9));
    byte[] random = noise(new Random(1), 1000);
    CRC32 zlib = new CRC32();
    zlib.update(random, 3, 900);
    assertEquals(zlib.getValue(), Checksum.CRC_32.of(random, 3, 903));
    byte[] poll = {0, 0, 0x0A, 0x04, 0, 0, 0, 0};
    new SyncFraming(SyncFraming.Layout.UBX, 8).seal(poll, 8);
    assertEquals("b5620a0400000e34", HexFormat.of().formatHex(poll));
  }

  @Test
  void everySoundMessageIsFoundAmongNoiseAndBrokenOnesWhereverTheStreamIsCut() {
    for (Kind kind : KINDS) {
      for (int seed = 0; seed < SEEDS; seed++) {
        Random random = new Random(seed);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        List<String> sent = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
          stream.writeBytes(noise(random, random.nextInt(3) * random.nextInt(150)));
          byte[] broken = kind.message().apply(random);
          stream.write(broken, 0, random.nextInt(broken.length - 4));
          byte[] message = kind.message().apply(random);
          sent.add(new String(message, ISO_8859_1));
          stream.writeBytes(message);
          stream.writeBytes(kind.ending().getBytes(ISO_8859_1));
        }
        stream.writeBytes(new byte[LONGEST]);
        List<String> found = read(kind.framing().get(), stream.toByteArray(), random, 1);
        assertEquals(found, read(kind.framing().get(), stream.toByteArray(), random, 2000));
        // A line has no checksum, so noise can make one; 16 bits let one false start in 65536 pass.
        if (kind.ending().isEmpty() && !found.equals(sent)) {
          assertTrue(
              seed >= 100 && found.stream().anyMatch(m -> !sent.contains(m)), "seed " + seed);
        } else {
          assertEquals(sent, found.stream().filter(sent::contains).toList(), "seed " + seed);
        }
      }
    }
  }

  @Test
  void mutatedStreamsAllocateNothingAndEveryByteIsAccountedFor() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    List<Kind> kinds = new ArrayList<>(KINDS);
    kinds.add(new Kind(() -> CcsdsFraming.plain(LONGEST, (a, n) -> true), FramingTest::packet, ""));
    kinds.add(new Kind(() -> new LineFraming(20), KINDS.get(3).message(), "\n"));
    for (Kind kind : kinds) {
      int allocating = 0;
      for (int seed = 0; seed < SEEDS; seed++) {
        Random random = new Random(seed);
        ByteBuffer stream = ByteBuffer.allocate(4000);
        while (stream.remaining() > 2 * LONGEST) {
          byte[] message = kind.message().apply(random);
          int from = random.nextInt(message.length);
          Arrays.fill(message, from, Math.min(message.length, from + random.nextInt(5)), (byte) -1);
          stream.put(message, 0, random.nextBoolean() ? message.length : from);
          stream.put(kind.ending().getBytes(ISO_8859_1));
        }
        stream.flip();
        Framing framing = kind.framing().get();
        long inMessages = 0;
        long before = threads.getCurrentThreadAllocatedBytes();
        while (framing.next(stream)) {
          inMessages += framing.message().limit() + kind.ending().length();
        }
        allocating += threads.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
        framing.reset();
        assertEquals(stream.limit(), inMessages + framing.skippedBytes(), "seed " + seed);
      }
      // The JVM itself allocates now and then, as it loads and compiles code.
      assertTrue(allocating < SEEDS / 10, allocating + " streams allocated");
    }
  }

  @Test
  void aLineThatIsTooLongIsSkippedWhole() {
    LineFraming lines = new LineFraming(4);
    assertEquals(
        List.of("abcd", "", "e", "f"), read(lines, "abcd\r\n\nabcde\ne\nabcdefghijklmnop\r\nf\ng"));
    assertEquals(2, lines.corruptMessages());
  }

  @Test
  void aPlainPacketIsKnownByItsHeader() {
    CcsdsFraming packets = CcsdsFraming.plain(16, (apid, bytes) -> apid == 0x105 && bytes == 2);
    String wanted = fromHex("1105c0070001abcd");
    assertEquals(List.of(wanted), read(packets, fromHex("0105c0000002ff01") + wanted));
    assertEquals(0x105, packets.apid());
    assertEquals(8, packets.skippedBytes());
  }

  @Test
  void aMessageMayHaveAFixedLength() {
    SyncFraming framing =
        new SyncFraming(
            new SyncFraming.Layout("55", 0, 0, 4, Checksum.SUM_8, 0, ByteOrder.LITTLE_ENDIAN), 4);
    assertEquals(List.of(fromHex("55010258")), read(framing, fromHex("5555010258")));
    assertEquals(0x0201, framing.message().getShort(1));
    assertThrows(IllegalArgumentException.class, () -> framing.seal(new byte[5], 5));
  }
}
