package dev.skein.fsw.link;

import dev.skein.fsw.settings.SettingsException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.NoSuchAlgorithmException;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Collection;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;

/** Whom a client trusts to vouch for a broker. */
final class Tls {
  private static final long LARGEST_FILE_BYTES = 4 << 20;

  /** The type of a host name among a certificate's alternative names (RFC 5280, 4.2.1.6). */
  private static final Integer DNS_NAME = 2;

  private Tls() {}

  static SSLContext trustingSystem() {
    try {
      return SSLContext.getDefault();
    } catch (NoSuchAlgorithmException e) {
      throw new LinkException("This Java runtime has no TLS", e);
    }
  }

  static SSLContext trusting(Path certificates) {
    try {
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (Certificate certificate : read(certificates)) {
        store.setCertificateEntry("authority-" + store.size(), certificate);
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (IOException | GeneralSecurityException e) {
      throw unusable(certificates);
    }
  }

  /** Shakes hands over a connected socket, and checks that the certificate lists the host. */
  static Socket over(Socket tcp, SSLContext context, String host) throws IOException {
    String name = host.replaceAll("^\\[|(%.*)?]$", "");
    SSLSocket socket =
        (SSLSocket) context.getSocketFactory().createSocket(tcp, name, tcp.getPort(), true);
    // Java's own check refuses any name with an underscore, even one that is listed.
    boolean usual = !name.contains("_");
    if (usual) {
      SSLParameters parameters = socket.getSSLParameters();
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
      socket.setSSLParameters(parameters);
    }
    socket.startHandshake();
    if (!usual) {
      requireListed(name, (X509Certificate) socket.getSession().getPeerCertificates()[0]);
    }
    return socket;
  }

  private static void requireListed(String host, X509Certificate certificate) throws IOException {
    try {
      Collection<List<?>> names = certificate.getSubjectAlternativeNames();
      if (names == null
          || names.stream()
              .noneMatch(n -> DNS_NAME.equals(n.get(0)) && host.equalsIgnoreCase("" + n.get(1)))) {
        throw new CertificateException("it does not list " + host);
      }
    } catch (CertificateException e) {
      throw new IOException(e);
    }
  }

  private static Collection<? extends Certificate> read(Path file)
      throws IOException, GeneralSecurityException {
    if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_FILE_BYTES) {
      throw unusable(file);
    }
    try (InputStream in = Files.newInputStream(file)) {
      Collection<? extends Certificate> found =
          CertificateFactory.getInstance("X.509").generateCertificates(in);
      if (found.isEmpty()) {
        throw unusable(file);
      }
      return found;
    }
  }

  private static SettingsException unusable(Path file) {
    return new SettingsException(
        file + ": no certificate can be read from it; name the authority's PEM or DER file");
  }
}
