package dev.skein.tools.cli;

import dev.skein.tools.export.Destination;
import dev.skein.tools.export.OemExport;
import dev.skein.tools.export.RecordingExport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code skein export}. */
@Command(
    name = "export",
    description = {
      "Writes a run's trajectories as OEM, or a recording's telemetry as CSV.",
      "Prints the files written."
    },
    footer = {
      "",
      "Examples:",
      "  skein export runs/first --format oem --out orbits",
      "  skein export runs/first/lead.skr --format csv --out tables"
    })
final class ExportCommand implements Callable<Integer> {
  private enum Format {
    OEM,
    CSV
  }

  @Spec private CommandSpec spec;
  @Mixin UnneededPlugins plugins = new UnneededPlugins();
  @Mixin private OutputOptions output;

  @Parameters(paramLabel = "SOURCE", description = "A run's folder, or a .skr recording.")
  private Path source;

  @Option(
      names = "--format",
      paramLabel = "oem|csv",
      description = "Default: oem for a folder, csv for a recording.")
  private @Nullable Format format;

  @Override
  public Integer call() throws IOException {
    Destination destination = new Destination(output.named(), output.force());
    PrintWriter err = spec.commandLine().getErr();
    Format usual = Files.isDirectory(source) ? Format.OEM : Format.CSV;
    List<Path> written =
        switch (Objects.requireNonNullElse(format, usual)) {
          case OEM -> OemExport.write(source, destination);
          case CSV ->
              RecordingExport.write(
                  source, destination, warning -> err.println("warning: " + warning));
        };
    written.forEach(spec.commandLine().getOut()::println);
    return ExitStatus.HELD;
  }
}
