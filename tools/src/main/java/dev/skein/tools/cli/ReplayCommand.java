package dev.skein.tools.cli;

import dev.skein.fsw.record.RecordingReader;
import dev.skein.fsw.replay.Difference;
import dev.skein.fsw.replay.Replay;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.tools.scenario.RecordedSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code skein replay}. */
@Command(
    name = "replay",
    description = "Feeds a recording's inputs to today's flight code, and compares the outputs.")
final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private PluginOptions plugins;

  @Parameters(index = "0", paramLabel = "RECORDING", description = "A .skr file.")
  private Path file;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Changes one flight setting, as in control.position_gain=0.05. Repeatable.")
  private List<String> changes = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    try (RecordingReader recording = RecordingReader.open(file)) {
      Replay replay =
          Replay.of(
              recording,
              plugins
                  .applications()
                  .program(RecordedSettings.changed(recording.header().configuration(), changes)));
      RecordingReader.Ending ending = replay.ending().orElse(RecordingReader.Ending.COMPLETE);
      String reach =
          replay.cycles() == 0
              ? "it holds no whole cycle"
              : "replayed to cycle " + replay.lastCycle();
      if (ending == RecordingReader.Ending.DAMAGED) {
        replay.differences().forEach(this::print);
        throw new SettingsException(
            "%s: is damaged after byte %s; %s, and nothing after that can be trusted"
                .formatted(file, recording.goodBytes(), reach));
      }
      print(replay);
      if (ending == RecordingReader.Ending.CUT) {
        spec.commandLine()
            .getOut()
            .println("The file is cut short, as by a kill or a full disk; " + reach);
      }
      return ExitStatus.of(replay.isIdentical());
    }
  }

  private void print(Replay replay) {
    PrintWriter out = spec.commandLine().getOut();
    String whose = Spelling.quote(replay.header().computer());
    if (replay.isIdentical()) {
      out.println("identical: " + replay.cycles() + " cycles of " + whose);
      out.println("digest   " + replay.digest());
      return;
    }
    replay.differences().forEach(this::print);
    if (replay.ending().isPresent()) {
      out.println("Only telemetry differs: " + whose + " commanded the same in every cycle");
    }
    if (changes.isEmpty()) {
      out.println(
          "No setting was changed. If another version of Skein or of a plugin made this recording, replay it with that one");
    }
  }

  private void print(Difference difference) {
    spec.commandLine().getOut().println("differs at " + difference);
  }
}
