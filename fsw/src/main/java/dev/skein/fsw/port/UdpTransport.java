package dev.skein.fsw.port;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.net.SocketAddress;
import java.net.SocketTimeoutException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Datagrams to and from one device. */
final class UdpTransport implements Transport {
  /** About a second. */
  private static final int READS_BETWEEN_KNOCKS = 10;

  private static final int SOCKET_BUFFER_BYTES = 1 << 20;

  private final DatagramSocket socket;
  private final Optional<InetSocketAddress> device;
  private volatile @Nullable SocketAddress peer;
  private int silentReads;

  UdpTransport(PortAddress.Udp address) throws IOException {
    device =
        address.device().isEmpty()
            ? Optional.empty()
            : Optional.of(resolve(address.device().get()));
    peer = device.orElse(null);
    socket = new DatagramSocket(ownAddress(address));
    try {
      socket.setSoTimeout(READ_MILLIS);
      socket.setReceiveBufferSize(SOCKET_BUFFER_BYTES);
      if (address.listen().isEmpty()) {
        socket.setReuseAddress(true);
        socket.connect(device.orElseThrow());
        // The free port that this end was given may be the absent device's own.
        if (device.get().equals(socket.getLocalSocketAddress())) {
          throw refused(null);
        }
      }
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  @Override
  public int read(byte[] into) throws IOException {
    if (socket.isConnected() && silentReads++ % READS_BETWEEN_KNOCKS == 0) {
      knock();
    }
    DatagramPacket packet = new DatagramPacket(into, into.length);
    try {
      socket.receive(packet);
    } catch (SocketTimeoutException silence) {
      return 0;
    } catch (PortUnreachableException e) {
      throw refused(e);
    }
    silentReads = 1;
    if (device.isEmpty()) {
      peer = packet.getSocketAddress();
    } else if (!device.get().getAddress().equals(packet.getAddress())) {
      return 0;
    }
    return packet.getLength();
  }

  @Override
  public void write(byte[] bytes, int count) throws IOException {
    SocketAddress to = peer;
    if (to == null) {
      throw new NobodyHeard();
    }
    try {
      socket.send(new DatagramPacket(bytes, count, to));
    } catch (PortUnreachableException e) {
      throw refused(e);
    }
  }

  @Override
  public void close() {
    socket.close();
  }

  /** The port is sound, but has nobody to send to yet. */
  static final class NobodyHeard extends IOException {
    private static final long serialVersionUID = 1;
  }

  /**
   * An empty datagram tells a device where to send, and comes back refused if it is not there. Java
   * sends none from a connected socket, so a second one borrows the address; the first gets any
   * answer, being the closer match.
   */
  private void knock() throws IOException {
    try (DatagramSocket borrower = new DatagramSocket(null)) {
      borrower.setReuseAddress(true);
      borrower.bind(socket.getLocalSocketAddress());
      borrower.send(new DatagramPacket(new byte[0], 0, device.orElseThrow()));
    }
  }

  private InetSocketAddress ownAddress(PortAddress.Udp address) throws IOException {
    if (address.listen().isPresent()) {
      return resolve(address.listen().get());
    }
    InetAddress far = device.orElseThrow().getAddress();
    return far.isLoopbackAddress() ? new InetSocketAddress(far, 0) : new InetSocketAddress(0);
  }

  private static InetSocketAddress resolve(InetSocketAddress named) throws IOException {
    InetSocketAddress found = new InetSocketAddress(named.getHostString(), named.getPort());
    if (found.isUnresolved()) {
      throw new IOException("the host " + named.getHostString() + " is unknown");
    }
    return found;
  }

  private static IOException refused(@Nullable PortUnreachableException cause) {
    return new IOException("nothing listens there", cause);
  }
}
