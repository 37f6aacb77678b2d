package dev.skein.fsw.port;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** A serial port or a pseudo-terminal. */
final class SerialTransport implements Transport {
  private static final int DATA_BITS = 8;
  private static final int MOST_AT_ONCE = 4096;

  private static final long EXIT_MILLIS = 3000;
  private static final long POLL_MILLIS = 20;
  private static final AtomicInteger OPEN = new AtomicInteger();
  private static final AtomicBoolean HOOKED = new AtomicBoolean();

  private final SerialPort port;

  SerialTransport(PortAddress.Serial address) throws IOException {
    File file = new File(address.path());
    // The library would otherwise try a device of the same name in /dev.
    if (File.separatorChar == '/' && !file.exists()) {
      throw new IOException("there is no such device");
    }
    if (file.isFile() || file.isDirectory()) {
      throw new IOException("it is a file or a folder, not a serial port");
    }
    if (file.exists() && !(file.canRead() && file.canWrite())) {
      throw new IOException("permission denied; join the group that owns it, often dialout");
    }
    try {
      port = SerialPort.getCommPort(file.exists() ? file.getCanonicalPath() : address.path());
    } catch (SerialPortInvalidPortException | LinkageError e) {
      throw new IOException("the serial library cannot use it: " + e.getMessage(), e);
    }
    port.setComPortParameters(
        address.baud(), DATA_BITS, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLIS, 0);
    if (!port.openPort(0)) {
      throw new IOException(
          "it is in use, or not a serial port (system error " + port.getLastErrorCode() + ")");
    }
    OPEN.incrementAndGet();
    if (!HOOKED.getAndSet(true)) {
      SerialPort.addShutdownHook(new Thread(SerialTransport::awaitClosing, "skein-serial-exit"));
    }
  }

  @Override
  public int read(byte[] into) throws IOException {
    int count = port.readBytes(into, Math.min(into.length, MOST_AT_ONCE));
    // A terminal that has hung up reads as empty, and fails only when asked what it holds.
    if (count < 0 || (count == 0 && port.bytesAvailable() < 0)) {
      throw unplugged();
    }
    return count;
  }

  @Override
  public void write(byte[] bytes, int count) throws IOException {
    for (int done = 0; done < count; ) {
      int written = port.writeBytes(bytes, count - done, done);
      if (written <= 0) {
        throw unplugged();
      }
      done += written;
    }
  }

  @Override
  public void close() {
    port.closePort();
    OPEN.decrementAndGet();
  }

  /** On a signal the library closes every port, which a last cycle would take for an unplugging. */
  private static void awaitClosing() {
    try {
      for (long waited = 0; OPEN.get() > 0 && waited < EXIT_MILLIS; waited += POLL_MILLIS) {
        Thread.sleep(POLL_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static IOException unplugged() {
    return new IOException("it was unplugged");
  }
}
