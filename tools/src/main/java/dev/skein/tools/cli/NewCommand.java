package dev.skein.tools.cli;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.output.Shell;
import dev.skein.tools.project.NewProject;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code skein new}. */
@Command(
    name = "new",
    description = "Writes a Maven project for an application of your own: a CubeSat's detumbler.")
final class NewCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  private Path folder;

  @Override
  public Integer call() throws IOException, URISyntaxException {
    if (folder.toString().isEmpty()) {
      throw new SettingsException("DIR is empty; name a folder");
    }
    NewProject.write(folder, ownJar());
    Path whole = folder.toRealPath();
    if (whole.toString().contains(File.pathSeparator)) {
      spec.commandLine()
          .getErr()
          .printf(
              "warning: %s: Java cannot build in a path with '%s' in it; move the project first%n",
              whole, File.pathSeparator);
    }
    PrintWriter out = spec.commandLine().getOut();
    out.printf("wrote %s; its README.md says what is in it. Next:%n%n", folder);
    out.println("  cd " + Shell.quoted(whole.toString()));
    out.println("  mvn package");
    out.printf(
        "  %s run %s --plugin %s%n",
        Shell.quoted(Shell.launcher()), NewProject.SCENARIO, NewProject.PLUGIN);
    return ExitStatus.HELD;
  }

  private static Path ownJar() throws IOException, URISyntaxException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (!Files.isRegularFile(jar)) {
      throw new IOException("a project needs a copy of skein.jar, and this Skein runs from " + jar);
    }
    return jar;
  }
}
