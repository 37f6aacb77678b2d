package dev.skein.fsw.handshake;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.json.JsonMessage;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.settings.SettingsException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds a bench's run on a broker, and then follows that run and no other. */
@Internal
public final class RunWatch implements AutoCloseable {
  /** A silence of fewer of the bench's periods than this means nothing. */
  private static final int SILENT_PERIODS = 3;

  /** A bench repeats itself, and a broken one must not flood the terminal. */
  private static final int MOST_FAULTS_TOLD = 10;

  private final MqttConnection connection;
  private final Topics topics;
  private final Predicate<RunAnnouncement> wanted;
  private final Consumer<String> notices;
  private final Set<String> faultsTold = ConcurrentHashMap.newKeySet();
  private volatile @Nullable String lastFault;
  private volatile Timeout silence;
  private volatile @Nullable RunAnnouncement latest;
  private volatile int otherFormat = RunAnnouncement.FORMAT;

  /** The longest wait, for a run and then between its announcements, is the broker's patience. */
  public RunWatch(MqttConnection connection, Topics topics, Predicate<RunAnnouncement> wanted) {
    this(connection, topics, wanted, notice -> {});
  }

  /** {@code notices} hears once of each fault in an announcement. */
  public RunWatch(
      MqttConnection connection,
      Topics topics,
      Predicate<RunAnnouncement> wanted,
      Consumer<String> notices) {
    this.notices = notices;
    this.connection = connection;
    this.topics = topics;
    this.wanted = wanted;
    silence = longestSilence(1);
    connection.subscribe(topics.run(), this::heard);
  }

  /**
   * Asks until a run that is not over answers.
   *
   * @throws LinkException if none does in time
   * @throws SettingsException if the bench speaks another format
   */
  public RunAnnouncement await() throws InterruptedException {
    Timeout timeout = new Timeout(connection.broker().patience());
    Timeout repeat = new Timeout(Hello.HEARTBEAT);
    for (boolean first = true; latest == null; first = false) {
      if (otherFormat != RunAnnouncement.FORMAT) {
        throw new SettingsException(
            "Refused: "
                + Terms.differs("the format", "" + otherFormat, "" + RunAnnouncement.FORMAT)
                + "; run the same version of Skein on both");
      }
      if (first || repeat.isDue()) {
        connection.publish(topics.ask(), new byte[] {'?'});
      }
      timeout.pause(() -> connection.refusal().orElseGet(() -> unanswered(timeout)));
    }
    return latest();
  }

  /** The newest word of the run, once {@link #await} has returned. */
  public RunAnnouncement latest() {
    return Objects.requireNonNull(latest, "No run has been found yet");
  }

  /** Throws a {@link LinkException} if the bench has been silent for the whole wait. */
  public void checkAlive() {
    if (silence.isSpent()) {
      String who = connection.isConnected() ? "The bench, through the broker" : "The broker";
      throw new LinkException(
          connection
              .refusal()
              .orElse(
                  who + " at " + connection.broker().url() + " has been silent for " + silence));
    }
  }

  @Override
  public void close() {
    connection.unsubscribe(topics.run());
  }

  private Timeout longestSilence(int fleetSize) {
    Duration shortest = RunAnnouncement.period(fleetSize).multipliedBy(SILENT_PERIODS);
    return new Timeout(Collections.max(List.of(connection.broker().patience(), shortest)));
  }

  private String unanswered(Timeout timeout) {
    String url = connection.broker().url();
    if (lastFault != null) {
      return "No sound announcement came within " + timeout + "; the last: " + lastFault;
    }
    return connection.isConnected()
        ? "No bench announced a run on %s at %s within %s; start one with the same scenario name"
            .formatted(topics.run(), url, timeout)
        : "The broker at %s went away, and no bench was found within %s".formatted(url, timeout);
  }

  private void malformed(String why) {
    lastFault = why;
    if (faultsTold.size() < MOST_FAULTS_TOLD && faultsTold.add(why)) {
      notices.accept("Ignored a malformed announcement: " + why);
    }
  }

  private void heard(MqttConnection.Message message) {
    RunAnnouncement known = latest;
    Optional<RunAnnouncement> read =
        known == null
            ? RunAnnouncement.readFirst(message, this::malformed)
            : known.readNext(message, this::malformed);
    if (read.isEmpty()) {
      JsonMessage.read(message, other -> other.get(RunAnnouncement.VERSION))
          .ifPresent(format -> otherFormat = format);
      return;
    }
    RunAnnouncement run = read.get();
    if (known != null || (!run.over() && wanted.test(run))) {
      silence = longestSilence(run.spacecraft().size());
      latest = run;
    }
  }
}
