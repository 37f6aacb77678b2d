package dev.skein.tools.ground;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.Terms;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.scenario.Applications;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Listens to announcements: those of the run being followed, and those of the next to follow. */
@Internal
public final class RunFinder {
  private static final int SILENT_PERIODS = 5;

  private volatile Timeout silence = longestSilence(1);
  private @Nullable RunAnnouncement followed;
  private @Nullable RunAnnouncement next;

  public synchronized void heard(MqttConnection.Message message) {
    RunAnnouncement.read(message).ifPresent(this::heard);
  }

  /** A run to follow from now on, if the last one is over or silent and another has been heard. */
  public synchronized Optional<RunAnnouncement> moveOn() {
    Optional<RunAnnouncement> found = Optional.ofNullable(next);
    if (next != null) {
      followed = next;
      silence = longestSilence(next.spacecraft().size());
      next = null;
    }
    return found;
  }

  /** The newest word of a run that is, or was, being followed. */
  public synchronized RunAnnouncement latest(RunAnnouncement run) {
    return followed != null && followed.run().equals(run.run()) ? followed : run;
  }

  /** What a run flies. Throws a {@code SettingsException} if it is none of these applications. */
  public static FlightProgram program(RunAnnouncement run, Applications applications) {
    FlightProgram program = applications.program(run.terms().configuration());
    if (!Terms.of(program).dictionary().equals(run.terms().dictionary())
        || !program.nodes().equals(run.names())) {
      throw new SettingsException("its dictionary is not the one that this Skein builds");
    }
    return program;
  }

  public boolean isSilent() {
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
