package dev.skein.fsw.link;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import javax.net.SocketFactory;
import javax.net.ssl.SSLSocketFactory;

/** Sockets with TCP_NODELAY. Paho leaves Nagle's algorithm on, which stalls a frame for 40 ms. */
final class PromptSockets extends SSLSocketFactory {
  private final SocketFactory source;

  private PromptSockets(SocketFactory source) {
    this.source = source;
  }

  /** Paho wants an SSLSocketFactory for ssl://, and refuses one for tcp://. */
  static SocketFactory of(Broker broker) {
    return broker
        .tls()
        .<SocketFactory>map(context -> new PromptSockets(context.getSocketFactory()))
        .orElseGet(Plain::new);
  }

  @Override
  public Socket createSocket() throws IOException {
    return prompt(source.createSocket());
  }

  @Override
  public Socket createSocket(Socket under, String host, int port, boolean closeUnder)
      throws IOException {
    return prompt(secure().createSocket(under, host, port, closeUnder));
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return prompt(source.createSocket(host, port));
  }

  @Override
  public Socket createSocket(InetAddress host, int port) throws IOException {
    return prompt(source.createSocket(host, port));
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress from, int fromPort)
      throws IOException {
    return prompt(source.createSocket(host, port, from, fromPort));
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort)
      throws IOException {
    return prompt(source.createSocket(host, port, from, fromPort));
  }

  @Override
  public String[] getDefaultCipherSuites() {
    return secure().getDefaultCipherSuites();
  }

  @Override
  public String[] getSupportedCipherSuites() {
    return secure().getSupportedCipherSuites();
  }

  private SSLSocketFactory secure() {
    return (SSLSocketFactory) source;
  }

  private static Socket prompt(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    return socket;
  }

  private static final class Plain extends SocketFactory {
    @Override
    public Socket createSocket() throws IOException {
      return prompt(new Socket());
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
      return prompt(new Socket(host, port));
    }

    @Override
    public Socket createSocket(InetAddress host, int port) throws IOException {
      return prompt(new Socket(host, port));
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress from, int fromPort)
        throws IOException {
      return prompt(new Socket(host, port, from, fromPort));
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort)
        throws IOException {
      return prompt(new Socket(host, port, from, fromPort));
    }
  }
}
