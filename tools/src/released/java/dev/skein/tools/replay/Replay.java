package dev.skein.tools.replay;

import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.record.RecordingHeader;
import dev.skein.fsw.record.RecordingReader;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.tools.scenario.FormationApplication;
import dev.skein.tools.scenario.RecordedSettings;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * What came of replaying a formation's recording.
 *
 * @deprecated {@code skein replay} replays any application.
 */
@Deprecated
public record Replay(
    RecordingHeader header,
    long cycles,
    long lastCycle,
    String digest,
    List<Difference> differences,
    Optional<RecordingReader.Ending> ending) {
  public static Replay of(RecordingReader recording, FlightSoftware software, List<String> changes)
      throws IOException {
    FlightProgram program =
        new FlightProgram(
            new FormationApplication(software),
            RecordedSettings.changed(recording.header().configuration(), changes));
    var now = dev.skein.fsw.replay.Replay.of(recording, program);
    return new Replay(
        now.header(),
        now.cycles(),
        now.lastCycle(),
        now.digest(),
        now.differences().stream().map(Difference::from).toList(),
        now.ending());
  }

  public boolean isIdentical() {
    return differences.isEmpty();
  }
}
