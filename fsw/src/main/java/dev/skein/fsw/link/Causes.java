package dev.skein.fsw.link;

import java.io.EOFException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Why a broker could not be used, in words for the user. */
final class Causes {
  private Causes() {}

  /** A sentence, if the broker's identity or ours was refused, which waiting will hardly mend. */
  static Optional<String> refusal(Broker broker, MqttException failure) {
    int code = failure.getReasonCode();
    if (code == MqttException.REASON_CODE_FAILED_AUTHENTICATION
        || code == MqttException.REASON_CODE_NOT_AUTHORIZED) {
      return Optional.of(
          "The broker at "
              + broker.url()
              + (broker.credentials().isPresent()
                  ? " refused the user name or password"
                  : " wants a user name and password"));
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof CertificateException) {
        return Optional.of(
            ("The certificate of the broker at %s is not trusted (%s); name its authority's"
                    + " certificate, and use a host name that it lists")
                .formatted(broker.url(), of(cause)));
      }
    }
    return Optional.empty();
  }

  static String unreadable(Broker broker, String filter) {
    return "The broker at " + broker.url() + " does not let this user read " + filter;
  }

  /** A phrase, to go in brackets. */
  static String of(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null) {
      return of(cause);
    }
    if (failure instanceof UnknownHostException) {
      return "the host's name is not known";
    }
    if (failure instanceof SocketTimeoutException) {
      return "timed out";
    }
    if (failure instanceof EOFException || isReset(failure)) {
      return "the port took the connection and then closed it, as a tunnel does when its broker is"
          + " down, or a TLS port when the URL says tcp://";
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
  }

  /** Java has no type of its own for a reset or a broken pipe. */
  private static boolean isReset(Throwable failure) {
    return failure instanceof SocketException
        && String.valueOf(failure.getMessage()).matches("(?i).*(reset|broken pipe|closed).*");
  }
}
