package dev.skein.fsw.handshake;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;

/** A computer's side of the handshake: its claim to one spacecraft. One thread uses it. */
@Internal
public final class Claim implements AutoCloseable {
  private final MqttConnection connection;
  private final RunWatch watch;
  private final String spacecraft;
  private final Consumer<String> notices;
  private final String id = UUID.randomUUID().toString().substring(0, 8);
  private final Timeout heartbeat = new Timeout(Hello.HEARTBEAT);
  private final Set<String> rivals = new HashSet<>();
  private boolean made;

  /** {@code watch} must have found its run. */
  public Claim(
      MqttConnection connection, RunWatch watch, String spacecraft, Consumer<String> notices) {
    this.connection = connection;
    this.watch = watch;
    this.spacecraft = spacecraft;
    this.notices = notices;
  }

  /** If the terms differ, tells the bench how, and throws a {@link SettingsException}. */
  public void agree(Terms own) {
    Optional<String> mismatch = own.differenceFrom(watch.latest().terms());
    if (mismatch.isPresent()) {
      throw refuse(mismatch.get());
    }
  }

  /** As {@link #agree(Terms)}. A frame holds a node's number, so their order must agree too. */
  public void agree(List<String> nodes) {
    List<String> announced = watch.latest().names();
    if (!announced.equals(nodes)) {
      throw refuse(
          Terms.differs(
              "the list of spacecraft",
              Spelling.quote(String.join(", ", announced)),
              Spelling.quote(String.join(", ", nodes))));
    }
  }

  /** Tells the bench why this computer cannot fly its run, and returns what to throw. */
  public SettingsException refuse(String mismatch) {
    say(mismatch, true);
    return new SettingsException(
        "Refused: "
            + mismatch
            + "; give both the same scenario, --set options, plugins and version of Skein");
  }

  /** Returns once the bench has given the spacecraft to this computer. */
  public void make() throws InterruptedException {
    made = true;
    Timeout timeout = new Timeout(connection.broker().patience().plus(Hello.LAPSE));
    for (boolean first = true; !seat().computer().equals(id); first = false) {
      if (seat().refused().contains(id)) {
        throw taken();
      }
      if (watch.latest().over()) {
        throw new LinkException("The run was over before this computer could join it");
      }
      if (heartbeat.isDue() || first) {
        say("", false);
      }
      timeout.progress(
          watch.latest().spacecraft().stream().filter(RunAnnouncement.Seat::alive).count());
      timeout.pause(
          () ->
              connection
                  .refusal()
                  .orElse("The bench did not admit " + spacecraft + " within " + timeout));
    }
  }

  /** Keeps the claim alive; call it many times a second. It throws if the claim is lost. */
  public void keep() {
    if (heartbeat.isDue()) {
      say("", false);
    }
    RunAnnouncement.Seat seat = seat();
    if (!seat.computer().equals(id) && !seat.computer().isEmpty()) {
      throw taken();
    }
    if (rivals.addAll(seat.refused())) {
      notices.accept("Another computer also claims " + spacecraft + "; this one keeps it");
    }
  }

  @Override
  public void close() {
    if (made) {
      say("", true);
    }
  }

  private LinkException taken() {
    return new LinkException(
        "Two computers claim "
            + spacecraft
            + ", and the other already flies it; stop that one, or name another spacecraft");
  }

  private RunAnnouncement.Seat seat() {
    return watch.latest().spacecraft().stream()
        .filter(seat -> seat.name().equals(spacecraft))
        .findFirst()
        .orElseThrow(() -> new LinkException("The bench has no spacecraft " + spacecraft));
  }

  private void say(String mismatch, boolean leaving) {
    RunAnnouncement run = watch.latest();
    Hello hello = new Hello(RunAnnouncement.FORMAT, run.run(), id, mismatch, leaving);
    connection.publish(run.topics().hello(spacecraft), hello.toJson());
  }
}
