package dev.skein.tools.uplink;

import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.tools.handshake.RunAnnouncement;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * The ground's end of a run's commands.
 *
 * @deprecated Use {@code skein send}, or publish a frame with a {@link
 *     dev.skein.fsw.command.CommandOrder} on the spacecraft's command topic.
 */
@Deprecated
public final class Uplink {
  private final dev.skein.fsw.uplink.Uplink uplink;

  public Uplink(MqttConnection connection, RunAnnouncement run) {
    uplink = new dev.skein.fsw.uplink.Uplink(connection, run.current());
  }

  public static long newId() {
    return dev.skein.fsw.uplink.Uplink.newId();
  }

  public Acknowledgement send(int craft, CommandPacket command, Duration wait)
      throws InterruptedException {
    return uplink.send(craft, command, wait);
  }

  public Map<Integer, Acknowledgement> sendToAll(
      List<Integer> spacecraft, CommandPacket command, Duration wait) throws InterruptedException {
    return uplink.sendToAll(spacecraft, command, wait);
  }

  public static String silence(String spacecraft, Duration wait) {
    return dev.skein.fsw.uplink.Uplink.silence(spacecraft, wait);
  }
}
