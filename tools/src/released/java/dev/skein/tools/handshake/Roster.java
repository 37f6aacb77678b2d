package dev.skein.tools.handshake;

import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.time.Clock;
import java.util.List;
import java.util.function.Consumer;

/**
 * The bench's record of who holds each spacecraft.
 *
 * @deprecated {@code skein bench} hosts any {@link dev.skein.fsw.application.Plant}.
 */
@Deprecated
public final class Roster {
  private final dev.skein.hil.host.Roster roster;

  public Roster(String run, List<String> spacecraft, Clock clock, Consumer<String> notices) {
    roster = new dev.skein.hil.host.Roster(run, spacecraft, clock, notices);
  }

  public void heard(int craft, MqttConnection.Message message) {
    roster.heard(craft, message);
  }

  public List<RunAnnouncement.Seat> seats() {
    return roster.seats().stream().map(RunAnnouncement.Seat::from).toList();
  }

  public List<String> missing() {
    return roster.missing();
  }
}
