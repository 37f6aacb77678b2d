package dev.skein.tools.console;

import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.link.MqttConnection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Listens to announcements: those of the run being followed, and those of the next to follow. */
final class RunFinder {
  private static final int SILENT_PERIODS = 5;

  private volatile Timeout silence = longestSilence(1);
  private @Nullable RunAnnouncement followed;
  private @Nullable RunAnnouncement next;

  synchronized void heard(MqttConnection.Message message) {
    RunAnnouncement.read(message).ifPresent(this::heard);
  }

  /** A run to follow from now on, if the last one is over or silent and another has been heard. */
  synchronized Optional<RunAnnouncement> moveOn() {
    Optional<RunAnnouncement> found = Optional.ofNullable(next);
    if (next != null) {
      followed = next;
      silence = longestSilence(next.spacecraft().size());
      next = null;
    }
    return found;
  }

  /** The newest word of a run that is, or was, being followed. */
  synchronized RunAnnouncement latest(RunAnnouncement run) {
    return followed != null && followed.run().equals(run.run()) ? followed : run;
  }

  boolean isSilent() {
    return silence.isSpent();
  }

  private static Timeout longestSilence(int fleetSize) {
    return new Timeout(RunAnnouncement.period(fleetSize).multipliedBy(SILENT_PERIODS));
  }

  private void heard(RunAnnouncement run) {
    if (followed != null && followed.run().equals(run.run())) {
      followed = run;
      silence.renew();
    } else if (!run.over() && (followed == null || followed.over() || isSilent())) {
      next = run;
    }
  }
}
