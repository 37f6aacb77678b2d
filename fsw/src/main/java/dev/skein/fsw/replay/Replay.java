package dev.skein.fsw.replay;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.realtime.Station;
import dev.skein.fsw.record.PacketLayout;
import dev.skein.fsw.record.RecordingHeader;
import dev.skein.fsw.record.RecordingReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What came of replaying a recording.
 *
 * @param cycles how many were compared
 * @param digest of what the replay commanded in those cycles
 * @param differences the first of any kind; then, if that was only telemetry, the first in what was
 *     commanded, if there is one
 * @param ending how the file ended; empty if the replay stopped sooner
 */
@Internal
public record Replay(
    RecordingHeader header,
    long cycles,
    long lastCycle,
    String digest,
    List<Difference> differences,
    Optional<RecordingReader.Ending> ending) {

  /** {@code program} is made from the recording's configuration, or from a change of it. */
  public static Replay of(RecordingReader recording, FlightProgram program) throws IOException {
    RecordingHeader header = recording.header();
    if (header.node() < 0 || header.node() >= program.nodes().size()) {
      throw header
          .configuration()
          .place()
          .error("has no spacecraft number " + header.node() + " to replay");
    }
    Station station =
        new Station(
            program.computer(header.node(), header.parameters(), header.memory(), saved -> {}),
            frame -> {});
    FrameComparison comparison =
        new FrameComparison(header.packets(), PacketLayout.of(station.computer().dictionary()));
    List<Difference> differences = new ArrayList<>();
    Frame input = new Frame();
    Frame recorded = new Frame();
    long cycles = 0;
    long lastCycle = -1;
    boolean diverged = false;
    while (!diverged && recording.next(input) && recording.next(recorded)) {
      Frame replayed = station.answer(input);
      cycles++;
      lastCycle = input.cycle();
      if (differences.isEmpty() && !comparison.agree(recorded, replayed, apid -> true)) {
        differences.add(comparison.explain(recorded, replayed, apid -> true));
      }
      diverged = !differences.isEmpty() && !comparison.agree(recorded, replayed, Apids::isDigested);
      if (diverged && !differences.get(0).commanded()) {
        differences.add(comparison.explain(recorded, replayed, Apids::isDigested));
      }
    }
    return new Replay(
        header,
        cycles,
        lastCycle,
        station.digest(),
        differences,
        diverged ? Optional.empty() : Optional.of(recording.ending()));
  }

  public boolean isIdentical() {
    return differences.isEmpty();
  }
}
