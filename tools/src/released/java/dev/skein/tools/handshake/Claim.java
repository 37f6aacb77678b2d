package dev.skein.tools.handshake;

import dev.skein.fsw.link.MqttConnection;
import java.util.function.Consumer;

/**
 * A computer's claim to one spacecraft.
 *
 * @deprecated {@link dev.skein.fsw.host.Board} hosts a computer of any application.
 */
@Deprecated
public final class Claim implements AutoCloseable {
  private final dev.skein.fsw.handshake.Claim claim;

  public Claim(
      MqttConnection connection, RunWatch watch, String spacecraft, Consumer<String> notices) {
    claim = new dev.skein.fsw.handshake.Claim(connection, watch.current, spacecraft, notices);
  }

  public void agree(Terms own) {
    claim.agree(own.current());
  }

  public void make() throws InterruptedException {
    claim.make();
  }

  public void keep() {
    claim.keep();
  }

  @Override
  public void close() {
    claim.close();
  }
}
