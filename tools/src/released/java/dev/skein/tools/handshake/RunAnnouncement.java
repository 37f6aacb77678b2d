package dev.skein.tools.handshake;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * A bench's description of its run.
 *
 * @deprecated Read the JSON message on the run's {@code run} topic.
 */
@Deprecated
public record RunAnnouncement(
    int format,
    String name,
    String run,
    State state,
    boolean realtime,
    long firstCycle,
    long lastCycle,
    long cycle,
    List<Seat> spacecraft,
    Terms terms) {
  public static final int FORMAT = dev.skein.fsw.handshake.RunAnnouncement.FORMAT;

  /** How far a run has come. */
  public enum State {
    WAITING,
    RUNNING,
    ENDED,
    ABORTED
  }

  /** One spacecraft's place. */
  public record Seat(String name, String computer, boolean alive, List<String> refused) {
    static Seat from(dev.skein.fsw.handshake.RunAnnouncement.Seat seat) {
      return new Seat(seat.name(), seat.computer(), seat.alive(), seat.refused());
    }

    private dev.skein.fsw.handshake.RunAnnouncement.Seat current() {
      return new dev.skein.fsw.handshake.RunAnnouncement.Seat(name, computer, alive, refused);
    }
  }

  public RunAnnouncement {
    if (!run.matches("[0-9a-f]{16}")) {
      throw new IllegalArgumentException("A run's id is 16 hexadecimal digits");
    }
  }

  public static Optional<RunAnnouncement> read(MqttConnection.Message message) {
    return dev.skein.fsw.handshake.RunAnnouncement.read(message).map(RunAnnouncement::from);
  }

  public byte[] toJson() {
    return current().toJson();
  }

  public long runId() {
    return HexFormat.fromHexDigitsToLong(run);
  }

  public Topics topics() {
    return Topics.of(name);
  }

  public List<String> names() {
    return spacecraft.stream().map(Seat::name).toList();
  }

  public boolean over() {
    return state == State.ENDED || state == State.ABORTED;
  }

  @Internal
  public static RunAnnouncement from(dev.skein.fsw.handshake.RunAnnouncement now) {
    return new RunAnnouncement(
        now.format(),
        now.name(),
        now.run(),
        State.valueOf(now.state().name()),
        now.realtime(),
        now.firstCycle(),
        now.lastCycle(),
        now.cycle(),
        now.spacecraft().stream().map(Seat::from).toList(),
        Terms.from(now.terms()));
  }

  @Internal
  public dev.skein.fsw.handshake.RunAnnouncement current() {
    return new dev.skein.fsw.handshake.RunAnnouncement(
        format,
        name,
        run,
        dev.skein.fsw.handshake.RunAnnouncement.State.valueOf(state.name()),
        realtime,
        firstCycle,
        lastCycle,
        cycle,
        spacecraft.stream().map(Seat::current).toList(),
        terms.current(),
        List.of());
  }
}
