package dev.skein.fsw.port;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.settings.SettingsException;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A port that threads of its own read, write and open again when it is lost. Its one user neither
 * blocks nor allocates, unless it asks to wait.
 */
@Internal
public final class PortConnection implements AutoCloseable {
  /** The most that one {@link #write} takes, which is what a datagram holds. */
  public static final int LONGEST_WRITE = 65_507;

  static final int INPUT_BYTES = 1 << 20;
  private static final int OUTPUT_BYTES = 1 << 17;
  private static final long REOPEN_MILLIS = 200;
  private static final long FIRST_TRY_SECONDS = 10;
  private static final long CLOSING_MILLIS = 500;

  /** Opens the port, each time that it is needed. */
  interface Opener {
    Transport open() throws IOException;
  }

  private final String label;
  private final Opener opener;
  private final Consumer<String> notices;
  private final ByteQueue input = new ByteQueue(INPUT_BYTES);
  private final ByteQueue output = new ByteQueue(OUTPUT_BYTES);
  private final AtomicLong losses = new AtomicLong();
  private final AtomicLong droppedInput = new AtomicLong();
  private final AtomicLong droppedOutput = new AtomicLong();
  private final CountDownLatch tried = new CountDownLatch(1);
  private final Thread reader;
  private final Thread writer;
  private volatile @Nullable Transport transport;
  private volatile @Nullable IOException writeFailure;
  private volatile String problem = "";
  private volatile boolean closing;
  private volatile boolean closed;

  PortConnection(String label, Opener opener, Consumer<String> notices) {
    this.label = label;
    this.opener = opener;
    this.notices = notices;
    reader = new Thread(this::keepReading, "skein-port-reader");
    writer = new Thread(this::keepWriting, "skein-port-writer");
  }

  /**
   * Returns after a first try, whether or not the device is there.
   *
   * @param device what to call it, such as "left's gyro"
   * @param notices hears of each loss, with its cause, and each return, on the port's thread
   */
  public static PortConnection open(PortAddress address, String device, Consumer<String> notices) {
    Opener opener =
        () ->
            address instanceof PortAddress.Serial serial
                ? new SerialTransport(serial)
                : new UdpTransport((PortAddress.Udp) address);
    return new PortConnection(device + " on " + address, opener, notices).start();
  }

  /** As the other {@code open}, for a port of a computer's, which may also be on its broker. */
  public static PortConnection open(
      PortAddress address, String node, String device, Peripheral.Host host) {
    String label = node + "'s " + device;
    if (!(address instanceof PortAddress.Mqtt)) {
      return open(address, label, host.notices());
    }
    Broker broker =
        host.broker()
            .orElseThrow(
                () ->
                    new SettingsException(
                        label + " is on the port mqtt, which needs a broker; give --broker URL"));
    String from = host.topics().fromPort(node, device);
    String to = host.topics().toPort(node, device);
    return new PortConnection(
            label + " on " + from, () -> new MqttTransport(broker, from, to), host.notices())
        .start();
  }

  PortConnection start() {
    reader.setDaemon(true);
    writer.setDaemon(true);
    reader.start();
    writer.start();
    try {
      if (!tried.await(FIRST_TRY_SECONDS, TimeUnit.SECONDS)) {
        notices.accept("warning: " + label + " is slow to open; going on without it");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return this;
  }

  /** Takes up to {@code most} of the bytes that have come, and returns how many. */
  public int read(byte[] into, int offset, int most) {
    int total = 0;
    for (int count = 1; count > 0 && total < most; total += count) {
      count = input.poll(into, offset + total, most - total);
    }
    return total;
  }

  /** Waits until there are bytes to read, the time is up or the thread is interrupted. */
  public void awaitInput(long timeoutNanos) {
    input.await(timeoutNanos);
  }

  /** Queues bytes, which on UDP are one datagram. If it cannot, it counts them as dropped. */
  public boolean write(byte[] bytes, int offset, int count) {
    boolean queued = isConnected() && count <= LONGEST_WRITE && output.offer(bytes, offset, count);
    if (!queued) {
      droppedOutput.addAndGet(count);
    }
    return queued;
  }

  public boolean isConnected() {
    return transport != null;
  }

  /** Why it is not connected; empty if it is. */
  public String problem() {
    return problem;
  }

  /** How often it has been lost or found missing, so that a short loss is not overlooked. */
  public long losses() {
    return losses.get();
  }

  /** The bytes that came when the queue was full. */
  public long droppedInput() {
    return droppedInput.get();
  }

  /** The bytes that were written when the queue was full or the device was away. */
  public long droppedOutput() {
    return droppedOutput.get();
  }

  /** The device and its address. */
  @Override
  public String toString() {
    return label;
  }

  /** Gives what was written a moment to leave, even on a thread that has been interrupted. */
  @Override
  public void close() {
    boolean interrupted = Thread.interrupted();
    try {
      // Not an interrupt, which would close a socket under the last datagram.
      closing = true;
      writer.join(CLOSING_MILLIS);
      closed = true;
      reader.interrupt();
      reader.join(CLOSING_MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    closed = true;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void keepReading() {
    byte[] bytes = new byte[ByteQueue.LONGEST_PIECE];
    while (!closed) {
      try {
        readUntilLost(opener.open(), bytes);
      } catch (IOException e) {
        lose(String.valueOf(e.getMessage()));
      }
      tried.countDown();
      try {
        Thread.sleep(REOPEN_MILLIS);
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  private void readUntilLost(Transport open, byte[] bytes) throws IOException {
    try {
      // Only a read shows whether anything is behind a UDP port.
      int count = open.read(bytes);
      writeFailure = null;
      transport = open;
      if (!problem.isEmpty()) {
        problem = "";
        notices.accept(label + " is connected");
      }
      tried.countDown();
      for (; !closed; count = open.read(bytes)) {
        if (!input.offer(bytes, 0, count)) {
          droppedInput.addAndGet(count);
        }
        IOException failure = writeFailure;
        if (failure != null) {
          throw failure;
        }
      }
    } finally {
      transport = null;
      open.close();
    }
  }

  private void lose(String why) {
    boolean news = problem.isEmpty() && !closed;
    problem = why;
    if (news) {
      losses.incrementAndGet();
      notices.accept("warning: " + label + " is not connected: " + why + ". Trying it again");
    }
  }

  private void keepWriting() {
    byte[] bytes = new byte[ByteQueue.LONGEST_PIECE];
    while (!(closing && output.isEmpty())) {
      output.await(TimeUnit.MILLISECONDS.toNanos(Transport.READ_MILLIS));
      int count = output.poll(bytes, 0, bytes.length);
      if (count > 0 && !send(bytes, count)) {
        droppedOutput.addAndGet(count);
      }
    }
  }

  private boolean send(byte[] bytes, int count) {
    Transport open = transport;
    try {
      if (open != null) {
        open.write(bytes, count);
      }
      return open != null;
    } catch (UdpTransport.NobodyHeard e) {
      return false;
    } catch (IOException e) {
      if (open == transport) {
        writeFailure = e;
      }
      return false;
    }
  }
}
