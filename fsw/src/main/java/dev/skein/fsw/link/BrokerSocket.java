package dev.skein.fsw.link;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.net.SocketFactory;

/**
 * A connection that Skein makes and lends to Paho. Left to itself, Paho 1.2.5 keeps Nagle's
 * algorithm on, which stalls a frame for 40 ms, and can reach neither an IPv6 address over TLS nor
 * a host whose name has an underscore.
 */
final class BrokerSocket extends Socket {
  /** Paho needs a URL, but never dials it. An address spares it a look-up. */
  static final String NOMINAL_URL = "tcp://127.0.0.1";

  private final Socket tcp;
  private final Socket top;
  private final CountDownLatch spoken = new CountDownLatch(1);
  private final AtomicBoolean heard = new AtomicBoolean();

  private BrokerSocket(Socket tcp, Socket top) {
    this.tcp = tcp;
    this.top = top;
  }

  /** Connects, and for TLS checks the broker's certificate. Each step has {@code limitMillis}. */
  static BrokerSocket dial(Broker broker, int limitMillis) throws IOException {
    Socket tcp = new Socket();
    try {
      tcp.setTcpNoDelay(true);
      tcp.connect(new InetSocketAddress(broker.host(), broker.port()), limitMillis);
      tcp.setSoTimeout(limitMillis);
      Socket top =
          broker.tls().isPresent() ? Tls.over(tcp, broker.tls().get(), broker.host()) : tcp;
      tcp.setSoTimeout(0);
      return new BrokerSocket(tcp, top);
    } catch (IOException e) {
      tcp.close();
      throw e;
    }
  }

  /** Whether anything has come since the last call, or is waiting to be read. */
  boolean takeHeard() {
    try {
      return heard.getAndSet(false) || tcp.getInputStream().available() > 0;
    } catch (IOException closed) {
      return false;
    }
  }

  /** Gives Paho this socket, in place of a new one. */
  SocketFactory asFactory() {
    return new SocketFactory() {
      @Override
      public Socket createSocket() {
        return BrokerSocket.this;
      }

      @Override
      public Socket createSocket(String host, int port) {
        return createSocket();
      }

      @Override
      public Socket createSocket(InetAddress host, int port) {
        return createSocket();
      }

      @Override
      public Socket createSocket(String host, int port, InetAddress from, int fromPort) {
        return createSocket();
      }

      @Override
      public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort) {
        return createSocket();
      }
    };
  }

  @Override
  public void connect(SocketAddress nominal, int timeout) {
    // It is connected already.
  }

  @Override
  public void setSoTimeout(int timeout) {
    // Closing the socket ends a read, so Paho's reader need not wake each second.
  }

  /**
   * Nothing is read until Paho has written, which it does once its threads are all up. If its
   * reader met the end of the stream sooner, the thread that starts them would wait for ever
   * (https://github.com/eclipse-paho/paho.mqtt.java/issues/850).
   */
  @Override
  public InputStream getInputStream() throws IOException {
    return new FilterInputStream(top.getInputStream()) {
      @Override
      public int available() {
        return 0;
      }

      @Override
      public int read() throws IOException {
        awaitSpoken();
        return noted(in.read());
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        awaitSpoken();
        return noted(in.read(into, offset, length));
      }
    };
  }

  @Override
  public OutputStream getOutputStream() throws IOException {
    return new FilterOutputStream(top.getOutputStream()) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        spoken.countDown();
        out.write(bytes, offset, length);
      }
    };
  }

  @Override
  public boolean isClosed() {
    return tcp.isClosed();
  }

  /** Closes beneath TLS, whose own goodbye would wait behind a stalled write. */
  @Override
  public synchronized void close() throws IOException {
    tcp.close();
  }

  private int noted(int result) {
    heard.set(true);
    return result;
  }

  private void awaitSpoken() throws InterruptedIOException {
    try {
      spoken.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
