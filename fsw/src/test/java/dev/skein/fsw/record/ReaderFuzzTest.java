package dev.skein.fsw.record;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.telemetry.EventPacket;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Mutants get their checksums mended, so that they reach the parsers behind the checks. */
@Timeout(120)
class ReaderFuzzTest {
  private static final long MOST_BYTES_ALLOCATED = 1 << 20;
  private static final int[] AWKWARD = {0, -1, 1, 0x7FFF, 0xFFFF, 1 << 23, Integer.MAX_VALUE};

  private final Random random = new Random(20260101);
  private final RecordFormat format = new RecordFormat();
  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @Test
  void framesAreRefusedOrWalkedToTheirEnd() {
    Frame frame = new Frame();
    FrameReader reader = new FrameReader();
    byte[] original = Recordings.frame(1).toByteArray();
    Map<Frame.Status, Integer> seen = new EnumMap<>(Frame.Status.class);
    for (int i = 0; i < 50_000; i++) {
      byte[] mutant = mutate(original);
      if (mutant.length > 4 && i % 8 > 0) {
        int end = mutant.length - 4;
        ByteBuffer.wrap(mutant).putInt(end, format.checksum(mutant, end));
      }
      long before = threads.getCurrentThreadAllocatedBytes();
      seen.merge(frame.load(mutant, 0, mutant.length), 1, Integer::sum);
      for (reader.start(frame); reader.next(); ) {
        assertTrue(reader.dataOffset() + reader.dataLength() <= mutant.length - 4);
        boolean decoded = reader.decodeAnyValues(new EventPacket());
        boolean described = Recordings.HEADER.packets().get(0).read(frame, reader).isPresent();
        assertTrue(described || !decoded);
      }
      assertTrue(threads.getCurrentThreadAllocatedBytes() - before < MOST_BYTES_ALLOCATED);
    }
    assertEquals(Set.of(Frame.Status.values()), seen.keySet());
  }

  @Test
  void recordingsAreRefusedOrReadToAnEnding() throws IOException {
    byte[] whole = Recordings.sample();
    byte[] header = HeaderCodec.encode(Recordings.HEADER);
    Set<String> outcomes = new TreeSet<>();
    outcome(whole);
    for (int i = 0; i < 10_000; i++) {
      byte[] mutant = i % 2 == 0 ? mutate(whole) : withHeader(mutate(header), i % 10 == 1);
      long before = threads.getCurrentThreadAllocatedBytes();
      outcomes.add(outcome(mutant));
      assertTrue(threads.getCurrentThreadAllocatedBytes() - before < MOST_BYTES_ALLOCATED);
    }
    assertTrue(outcomes.containsAll(List.of("CUT", "DAMAGED", "refused")), outcomes.toString());
  }

  @Test
  void endlessNestingIsRefused() throws IOException {
    ByteBuffer nested = ByteBuffer.allocate(500_012).putInt(0).putInt(0).putInt(0);
    while (nested.hasRemaining()) {
      nested.put((byte) 1).putInt(1);
    }
    assertEquals("refused", outcome(withHeader(nested.array(), false)));
  }

  private static String outcome(byte[] bytes) throws IOException {
    try (RecordingReader reader = new RecordingReader(new ByteArrayInputStream(bytes), "")) {
      Frame frame = new Frame();
      for (int frames = 1; reader.next(frame); frames++) {
        assertTrue(frames <= Recordings.FRAMES);
      }
      return reader.ending().name();
    } catch (SettingsException refused) {
      return "refused";
    }
  }

  private byte[] withHeader(byte[] header, boolean falseLength) {
    int length = falseLength ? AWKWARD[random.nextInt(AWKWARD.length)] : header.length;
    return ByteBuffer.allocate(header.length + 25)
        .putLong(RecordFormat.MAGIC)
        .putInt(RecordFormat.VERSION)
        .put(RecordFormat.HEADER)
        .putInt(length)
        .putInt(format.prefixCheck(0, RecordFormat.HEADER, length))
        .put(header)
        .putInt(format.checksum(header, header.length))
        .array();
  }

  private byte[] mutate(byte[] original) {
    byte[] bytes = original.clone();
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 4; edits--) {
      int at = random.nextInt(bytes.length - 4);
      switch (random.nextInt(5)) {
        case 0 -> bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length + 16));
        case 1 -> ByteBuffer.wrap(bytes).putInt(at, AWKWARD[random.nextInt(AWKWARD.length)]);
        case 2 -> System.arraycopy(bytes, at + 1, bytes, at, bytes.length - at - 1);
        default -> bytes[at] = (byte) random.nextInt();
      }
    }
    return bytes;
  }
}
