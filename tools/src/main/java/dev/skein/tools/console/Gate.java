package dev.skein.tools.console;

import com.sun.net.httpserver.Headers;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Keeps other web pages out. Listening on loopback is not enough, as any page in the user's browser
 * can send requests there.
 */
final class Gate {
  static final String TOKEN_HEADER = "X-Skein-Token";

  /** Any port, so that a tunnel may use another. */
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");

  private static final int TOKEN_BYTES = 16;

  private final String token;

  Gate() {
    byte[] secret = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
  }

  /** It goes into the page, which no other origin can read. */
  String token() {
    return token;
  }

  /** A site whose name has been rebound to 127.0.0.1 still sends that name as its Host. */
  void admitReader(Headers request) {
    String host = only(request, "Host");
    if (!LOOPBACK.matcher(host).matches()) {
      throw forbidden("Open the console as localhost or 127.0.0.1");
    }
    if (request.containsKey("Origin") && !only(request, "Origin").equals("http://" + host)) {
      throw forbidden("Only the console's own page may use it");
    }
  }

  void admitCommander(Headers request) {
    admitReader(request);
    byte[] offered = only(request, TOKEN_HEADER).getBytes(StandardCharsets.UTF_8);
    if (!request.containsKey("Origin")
        || !MessageDigest.isEqual(offered, token.getBytes(StandardCharsets.UTF_8))) {
      throw forbidden("Only the console's own page may command; reload it, or use skein send");
    }
  }

  /** Empty unless the header is there exactly once. */
  private static String only(Headers request, String name) {
    List<String> values = request.getOrDefault(name, List.of());
    return values.size() == 1 ? values.get(0) : "";
  }

  private static Refusal forbidden(String sentence) {
    return new Refusal(HttpURLConnection.HTTP_FORBIDDEN, sentence);
  }
}
