package dev.skein.fsw.port;

import java.io.IOException;

/** An open port. One thread reads and another writes, and either may block. */
interface Transport {
  /** The longest that a read waits. */
  int READ_MILLIS = 100;

  /** Returns how many bytes came, which may be none. It throws if the device has gone. */
  int read(byte[] into) throws IOException;

  void write(byte[] bytes, int count) throws IOException;

  void close();
}
