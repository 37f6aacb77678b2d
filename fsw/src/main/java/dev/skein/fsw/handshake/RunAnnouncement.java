package dev.skein.fsw.handshake;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.json.JsonMessage;
import dev.skein.fsw.json.JsonText;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A bench's description of its run, sent once a {@link #period}, after each change, and when asked.
 *
 * @param run the id in every frame's header, as 16 hexadecimal digits
 * @param cycle where the bench has got to
 * @param spacecraft in order, so that an index is the node number in a frame's header
 * @param missedDeadlines of each spacecraft, once a real-time run has ended; else empty
 */
@Internal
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

  /** The one field that every version of every message has. */
  static final Key<Integer> VERSION =
      JsonMessage.field("format", Type.integer(Integer.MIN_VALUE, Integer.MAX_VALUE));

  static final Key<String> RUN = JsonMessage.field("run", Type.TEXT);

  private static final Pattern RUN_ID = Pattern.compile("[0-9a-f]{16}");
  private static final Type<Long> COUNT = Type.whole(Long.MIN_VALUE, Long.MAX_VALUE);
  private static final Key<String> NAME = JsonMessage.field("name", Type.TEXT);
  private static final Key<State> STATE = JsonMessage.field("state", Type.choice(State.values()));
  private static final Key<Boolean> REALTIME = JsonMessage.field("realtime", Type.FLAG);
  private static final Key<Long> FIRST_CYCLE = JsonMessage.field("first_cycle", COUNT);
  private static final Key<Long> LAST_CYCLE = JsonMessage.field("last_cycle", COUNT);
  private static final Key<Long> CYCLE = JsonMessage.field("cycle", COUNT);
  private static final Key<List<Seat>> SEATS =
      JsonMessage.list("spacecraft", JsonMessage.OBJECT.map(Seat::read));
  private static final Key<Section> TERMS = JsonMessage.field("terms", JsonMessage.OBJECT);
  private static final Key<List<Long>> MISSED = JsonMessage.list("missed_deadlines", COUNT);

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
  public record Seat(String name, String computer, boolean alive, List<String> refused) {
    private static final Key<String> COMPUTER = JsonMessage.field("computer", Type.TEXT);
    private static final Key<Boolean> ALIVE = JsonMessage.field("alive", Type.FLAG);
    private static final Key<List<String>> REFUSED = JsonMessage.list("refused", Type.TEXT);

    private static Seat read(Section seat) {
      return new Seat(seat.get(NAME), seat.get(COMPUTER), seat.get(ALIVE), seat.get(REFUSED));
    }

    private void write(JsonGenerator json) throws IOException {
      json.writeStartObject();
      json.writeStringField(NAME.name(), name);
      json.writeStringField(COMPUTER.name(), computer);
      json.writeBooleanField(ALIVE.name(), alive);
      JsonText.texts(json, REFUSED.name(), refused);
      json.writeEndObject();
    }
  }

  public RunAnnouncement {
    if (!RUN_ID.matcher(run).matches()) {
      throw new IllegalArgumentException("A run's id is 16 hexadecimal digits");
    }
  }

  /** Empty for anything but a live announcement of this format. */
  public static Optional<RunAnnouncement> read(MqttConnection.Message message) {
    return readFirst(message, why -> {});
  }

  /** As {@link #read}, and tells {@code malformed} what is wrong. */
  static Optional<RunAnnouncement> readFirst(
      MqttConnection.Message message, Consumer<String> malformed) {
    return JsonMessage.read(message, run -> read(run, Terms.read(run.get(TERMS))), malformed)
        .filter(run -> run.format == FORMAT);
  }

  /** As {@link #read}, for a later word of this same run, whose terms are not read again. */
  Optional<RunAnnouncement> readNext(MqttConnection.Message message, Consumer<String> malformed) {
    return JsonMessage.read(message, next -> read(next, terms), malformed, TERMS.name())
        .filter(next -> next.format == FORMAT && next.run.equals(run));
  }

  /**
   * The least time between two announcements of one state. Each describes every node and goes to
   * every computer, so without this a large fleet would do nothing but read about itself.
   */
  public static Duration spacing(int fleetSize) {
    return Duration.ofMillis((long) fleetSize * fleetSize / 16);
  }

  /** The most time between two: a second for up to 89 nodes, and 5 s for 200. */
  public static Duration period(int fleetSize) {
    return Duration.ofMillis(Math.max(1000, 2 * spacing(fleetSize).toMillis()));
  }

  public byte[] toJson() {
    return JsonText.compact(
        json -> {
          json.writeNumberField(VERSION.name(), format);
          json.writeStringField(NAME.name(), name);
          json.writeStringField(RUN.name(), run);
          json.writeStringField(STATE.name(), Spelling.of(state));
          json.writeBooleanField(REALTIME.name(), realtime);
          json.writeNumberField(FIRST_CYCLE.name(), firstCycle);
          json.writeNumberField(LAST_CYCLE.name(), lastCycle);
          json.writeNumberField(CYCLE.name(), cycle);
          json.writeArrayFieldStart(SEATS.name());
          for (Seat seat : spacecraft) {
            seat.write(json);
          }
          json.writeEndArray();
          json.writeObjectFieldStart(TERMS.name());
          terms.write(json);
          json.writeEndObject();
          json.writeFieldName(MISSED.name());
          json.writeArray(
              missedDeadlines.stream().mapToLong(Long::longValue).toArray(),
              0,
              missedDeadlines.size());
        });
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

  private static RunAnnouncement read(Section run, Terms terms) {
    if (!RUN_ID.matcher(run.get(RUN)).matches()) {
      throw run.error(RUN, "must be 16 hexadecimal digits, in lower case");
    }
    return new RunAnnouncement(
        run.get(VERSION),
        run.get(NAME),
        run.get(RUN),
        run.get(STATE),
        run.get(REALTIME),
        run.get(FIRST_CYCLE),
        run.get(LAST_CYCLE),
        run.get(CYCLE),
        run.get(SEATS),
        terms,
        run.find(MISSED).orElse(List.of()));
  }
}
