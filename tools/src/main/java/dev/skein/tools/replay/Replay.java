package dev.skein.tools.replay;

import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.realtime.Station;
import dev.skein.fsw.record.PacketLayout;
import dev.skein.fsw.record.RecordingHeader;
import dev.skein.fsw.record.RecordingReader;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.tools.yaml.SettingPath;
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
public record Replay(
    RecordingHeader header,
    long cycles,
    long lastCycle,
    String digest,
    List<Difference> differences,
    Optional<RecordingReader.Ending> ending) {

  private static final SettingPath CONTROL = SettingPath.parse("control", Place.NOWHERE);
  private static final SettingPath LAW = SettingPath.parse("control.law", Place.NOWHERE);

  /** {@code changes} alter the recorded configuration, each as {@code --set} takes it. */
  public static Replay of(RecordingReader recording, FlightSoftware software, List<String> changes)
      throws IOException {
    RecordingHeader header = recording.header();
    Station station = new Station(computer(header, software, changes), frame -> {});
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

  private static FlightComputer computer(
      RecordingHeader header, FlightSoftware software, List<String> changes) {
    Node.Mapping recorded = Keys.asMapping(header.configuration());
    Node.Mapping settings = changed(recorded, changes);
    if (!law(settings).equals(law(recorded))) {
      // A recording spells out its law's defaults, and another law would refuse those keys.
      Node.Mapping shared =
          Keys.asMapping(CONTROL.find(recorded).orElse(Node.Mapping.EMPTY))
              .keeping(ControlSettings.KEYS.names()::contains);
      settings = changed(CONTROL.set(recorded, shared), changes);
    }
    FlightConfiguration configuration = software.configure(settings);
    if (header.node() < 0 || header.node() >= configuration.formation().size()) {
      throw settings.place().error("has no spacecraft number " + header.node() + " to replay");
    }
    return new FlightComputer(
        () -> software.topology(configuration, header.node()),
        header.parameters(),
        header.memory(),
        saved -> {});
  }

  private static Node.Mapping changed(Node.Mapping recorded, List<String> changes) {
    Node.Mapping settings = recorded;
    for (String change : changes) {
      settings = SettingPath.assign(settings, change);
    }
    return settings;
  }

  private static String law(Node.Mapping settings) {
    return LAW.find(settings).orElse(settings) instanceof Node.Scalar name ? name.text() : "";
  }
}
