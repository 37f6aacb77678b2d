package dev.skein.fsw.record;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.record.RecordingReader.Ending;
import dev.skein.fsw.record.Recordings.Contents;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.telemetry.EventPacket;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class RecordingTest {
  private static final int END_BYTES = RecordFormat.PREFIX_BYTES + Integer.BYTES;
  private static final int RECORD_BYTES = Recordings.frame(0).length() + END_BYTES;

  private final byte[] sample = Recordings.sample();
  private final int headerEnd = sample.length - END_BYTES - Recordings.FRAMES * RECORD_BYTES;

  RecordingTest() throws IOException {}

  @Test
  void readsBackWhatWasRecorded() throws IOException {
    Contents contents = Recordings.read(sample);
    assertEquals(Recordings.frames(Recordings.FRAMES), contents.frames());
    assertEquals(Ending.COMPLETE, contents.ending());
    assertEquals("Épreuve 1", contents.header().title());
    assertEquals(Recordings.HEADER.parameters(), contents.header().parameters());
    assertArrayEquals(HeaderCodec.encode(Recordings.HEADER), HeaderCodec.encode(contents.header()));
  }

  @Test
  void framesLongerThanTheQueueKeepTheirPlace() throws IOException {
    List<String> expected = new ArrayList<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Recorder recorder = new Recorder(bytes, Recordings.HEADER, Recorder.WhenBehind.WAIT)) {
      for (int index = 0; index < 12; index++) {
        FrameWriter writer = new FrameWriter().begin(index % 2, 3, 99, index / 2);
        for (int packets = index % 3 == 1 ? 12_000 : 1; packets > 0; packets--) {
          writer.add(EventPacket.KIND, new EventPacket());
        }
        Frame frame = writer.finish();
        assertEquals(index % 3 == 1, frame.length() > 1 << 18);
        expected.add(HexFormat.of().formatHex(frame.toByteArray()));
        recorder.accept(frame);
      }
    }
    assertEquals(expected, Recordings.read(bytes.toByteArray()).frames());
  }

  @Test
  void fileCutAtAnyByteGivesEveryWholeRecord() throws IOException {
    for (int length = 0; length < sample.length; length++) {
      byte[] cut = Arrays.copyOf(sample, length);
      if (length < headerEnd) {
        assertThrows(SettingsException.class, () -> Recordings.read(cut));
      } else {
        Contents contents = Recordings.read(cut);
        assertEquals(Recordings.frames((length - headerEnd) / RECORD_BYTES), contents.frames());
        assertEquals(Ending.CUT, contents.ending());
      }
    }
  }

  @Test
  void tailOfZerosCountsAsCut() throws IOException {
    byte[] written = Arrays.copyOf(sample, headerEnd + 3 * RECORD_BYTES + 20);
    Contents contents = Recordings.read(Arrays.copyOf(written, 4096));
    assertEquals(Recordings.frames(3), contents.frames());
    assertEquals(Ending.CUT, contents.ending());
  }

  @Test
  void anyChangedByteIsDamageAndIsNeverReturned() throws IOException {
    for (int at = headerEnd; at < sample.length - END_BYTES; at++) {
      byte[] changed = sample.clone();
      changed[at] ^= (byte) (1 << at % 8);
      Contents contents = Recordings.read(changed);
      assertEquals(Recordings.frames((at - headerEnd) / RECORD_BYTES), contents.frames());
      assertEquals(Ending.DAMAGED, contents.ending());
    }
  }

  @Test
  void missingCycleIsDamage() throws IOException {
    ByteArrayOutputStream spliced = new ByteArrayOutputStream();
    spliced.write(sample, 0, headerEnd);
    int resume = headerEnd + 2 * RECORD_BYTES;
    spliced.write(sample, resume, sample.length - resume);
    assertEquals(Ending.DAMAGED, Recordings.read(spliced.toByteArray()).ending());
  }

  @Test
  void laterVersionIsRefusedByNumber() {
    sample[RecordFormat.PREAMBLE_BYTES - 1] = 3;
    SettingsException refusal =
        assertThrows(SettingsException.class, () -> Recordings.read(sample));
    assertTrue(refusal.getMessage().contains("version 3"));
  }

  @Test
  void fullDiskIsReportedAndLeavesReadableFile() throws IOException {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    OutputStream disk =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            if (kept.size() == headerEnd + 5 * RECORD_BYTES + 3) {
              throw new IOException("No space left on device");
            }
            kept.write(value);
          }
        };
    Recorder recorder = new Recorder(disk, Recordings.HEADER, Recorder.WhenBehind.WAIT);
    IntStream.range(0, Recordings.FRAMES).forEach(i -> recorder.accept(Recordings.frame(i)));
    recorder.close();
    assertEquals(Optional.of("No space left on device"), recorder.failure());
    assertEquals(Recordings.frames(5), Recordings.read(kept.toByteArray()).frames());
  }

  @Test
  @Timeout(60)
  void stalledDiskNeverBlocksRealTimeCycles() throws IOException {
    CompletableFuture<Void> unstalled = new CompletableFuture<>();
    ByteArrayOutputStream disk =
        new ByteArrayOutputStream() {
          @Override
          public void write(byte[] bytes, int offset, int count) {
            if (size() > 0) {
              unstalled.join();
            }
            super.write(bytes, offset, count);
          }
        };
    Recorder recorder = new Recorder(disk, Recordings.HEADER, Recorder.WhenBehind.STOP);
    Frame[] cycle = {Recordings.frame(0), Recordings.frame(1)};
    IntStream.range(0, 50_000).forEach(i -> recorder.accept(cycle[i % 2]));
    unstalled.complete(null);
    recorder.close();
    Contents contents = Recordings.read(disk.toByteArray());
    assertTrue(recorder.failure().isPresent());
    assertEquals(50_000, contents.frames().size() + recorder.lostFrames());
    assertEquals(Ending.CUT, contents.ending());
  }
}
