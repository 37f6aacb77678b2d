package dev.skein.tools.gateway;

import dev.skein.fsw.packet.FrameReader;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** One craft's two UDP sockets. Nothing here blocks. */
final class GroundPort implements AutoCloseable {
  private static final int PACKET_HEADER_BYTES = 6;
  private static final int LARGEST_DATAGRAM = 1 << 16;

  private final DatagramChannel in;
  private final DatagramChannel out;
  private final InetSocketAddress telemetry;
  private final Consumer<String> notices;
  private final ByteBuffer arrived = ByteBuffer.allocate(LARGEST_DATAGRAM);
  private final AtomicBoolean warned = new AtomicBoolean();

  GroundPort(InetSocketAddress commands, InetSocketAddress telemetry, Consumer<String> notices)
      throws IOException {
    this.telemetry = telemetry;
    this.notices = notices;
    in = open(commands);
    try {
      boolean local = telemetry.getAddress().isLoopbackAddress();
      out =
          open(local ? new InetSocketAddress(telemetry.getAddress(), 0) : new InetSocketAddress(0));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The next datagram, which is good until the next call. */
  Optional<ByteBuffer> receive() throws IOException {
    return in.receive(arrived.clear()) == null ? Optional.empty() : Optional.of(arrived.flip());
  }

  /** Sends the packet that a reader is at, as one datagram. Any thread may call it. */
  void send(FrameReader packet) {
    ByteBuffer bytes =
        ByteBuffer.wrap(
            packet.frame().bytes(),
            packet.dataOffset() - PACKET_HEADER_BYTES,
            packet.dataLength() + PACKET_HEADER_BYTES);
    try {
      out.send(bytes, telemetry);
    } catch (IOException e) {
      if (out.isOpen() && !warned.getAndSet(true)) {
        notices.accept(
            "Cannot send to " + GroundAddresses.shown(telemetry) + ": " + e.getMessage());
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (in) {
      out.close();
    }
  }

  private static DatagramChannel open(InetSocketAddress local) throws IOException {
    DatagramChannel channel = DatagramChannel.open();
    try {
      channel.bind(local).configureBlocking(false);
      return channel;
    } catch (IOException e) {
      channel.close();
      throw new IOException(
          "Cannot listen on UDP " + GroundAddresses.shown(local) + ": " + e.getMessage(), e);
    }
  }
}
