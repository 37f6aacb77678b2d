package dev.skein.tools.handshake;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * A bench's description of its run, sent once a {@link #period}, after each change, and when asked.
 *
 * @param run the id in every frame's header, as 16 hexadecimal digits
 * @param cycle where the bench has got to
 * @param spacecraft in order, so that an index is the node number in a frame's header
 * @param missedDeadlines of each spacecraft, once a real-time run has ended; else empty
 */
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
    Terms terms,
    List<Long> missedDeadlines) {
  /** The version of the handshake and of the frames together. */
  public static final int FORMAT = Frame.VERSION;

  /** How far a run has come. */
  public enum State {
    /** For its computers. */
    WAITING,
    RUNNING,
    ENDED,
    /** The bench gave up, or was stopped. */
    ABORTED
  }

  /**
   * One spacecraft's place.
   *
   * @param computer the id of the computer that holds it; empty if none does
   * @param alive whether that computer's heartbeat is being heard
   * @param refused the ids of others that claimed it meanwhile
   */
  public record Seat(String name, String computer, boolean alive, List<String> refused) {}

  /** The one field that every version of the message has. */
  record Version(int format) {}

  public RunAnnouncement {
    if (!run.matches("[0-9a-f]{16}")) {
      throw new IllegalArgumentException("A run's id is 16 hexadecimal digits");
    }
  }

  public RunAnnouncement(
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
    this(
        format,
        name,
        run,
        state,
        realtime,
        firstCycle,
        lastCycle,
        cycle,
        spacecraft,
        terms,
        List.of());
  }

  /** Empty for anything but a live announcement of this format. */
  public static Optional<RunAnnouncement> read(MqttConnection.Message message) {
    return Json.read(message, RunAnnouncement.class, "missed_deadlines")
        .filter(run -> run.format == FORMAT);
  }

  /**
   * The least time between two announcements of one state. Each describes every craft and goes to
   * every computer, so without this a large fleet would do nothing but read about itself.
   */
  @Internal
  public static Duration spacing(int fleetSize) {
    return Duration.ofMillis((long) fleetSize * fleetSize / 16);
  }

  /** The most time between two: a second for up to 89 craft, and 5 s for 200. */
  @Internal
  public static Duration period(int fleetSize) {
    return Duration.ofMillis(Math.max(1000, 2 * spacing(fleetSize).toMillis()));
  }

  public byte[] toJson() {
    return Json.write(this);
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
}
