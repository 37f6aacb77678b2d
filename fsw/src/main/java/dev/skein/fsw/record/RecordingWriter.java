package dev.skein.fsw.record;

import dev.skein.fsw.packet.Frame;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Appends records to a stream, on the caller's thread. */
final class RecordingWriter implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final DataOutputStream out;
  private final RecordFormat format = new RecordFormat();
  private long records;

  RecordingWriter(OutputStream destination, RecordingHeader header) throws IOException {
    out = new DataOutputStream(new BufferedOutputStream(destination, BUFFER_BYTES));
    out.writeLong(RecordFormat.MAGIC);
    out.writeInt(HeaderCodec.version(header));
    byte[] encoded = HeaderCodec.encode(header);
    append(RecordFormat.HEADER, encoded, encoded.length);
    out.flush();
  }

  void add(Frame frame) throws IOException {
    append(RecordFormat.FRAME, frame.bytes(), frame.length());
  }

  /** Marks the recording as whole. */
  void end() throws IOException {
    append(RecordFormat.END, new byte[0], 0);
  }

  void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private void append(byte kind, byte[] payload, int length) throws IOException {
    out.writeByte(kind);
    out.writeInt(length);
    out.writeInt(format.prefixCheck(records++, kind, length));
    out.write(payload, 0, length);
    out.writeInt(format.checksum(payload, length));
  }
}
