package dev.skein.tools.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code skein} command. */
public final class Main {
  /** In the order of the help. Only the one asked for is loaded, which keeps start-up short. */
  private static final List<String> COMMANDS =
      List.of(
          "init",
          "check",
          "run",
          "report",
          "compare",
          "campaign",
          "bench",
          "fly",
          "broker",
          "timing",
          "replay",
          "send",
          "console",
          "design",
          "topology",
          "dictionary",
          "export",
          "schema",
          "completion");

  private Main() {}

  public static void main(String[] args) {
    System.exit(execute(utf8(System.out), utf8(System.err), args));
  }

  /** Runs one command, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    CommandLine line = commandLine(named ? List.of(args[0]) : COMMANDS).setOut(out).setErr(err);
    try {
      if (args.length == 0) {
        line.usage(err);
        return ExitStatus.BAD_INPUT;
      }
      return line.execute(args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** With every command, as the help and shell completion need it. */
  static CommandLine wholeCommandLine() {
    return commandLine(COMMANDS);
  }

  private static CommandLine commandLine(List<String> commands) {
    CommandSpec root = CommandSpec.create().name("skein");
    root.usageMessage()
        .description("Flight software for spacecraft formations, with the bench that tests it.")
        .footer(
            "",
            "Try: skein run scenarios/quickstart.yaml",
            "Each command has its own --help.",
            "",
            "Exit status: 0 all held; 1 a requirement, deadline or replay failed;",
            "2 bad input; 3 the surroundings failed (broker, peer, disk).");
    CommandLine line = new CommandLine(root);
    commands.forEach(
        name -> implementation(name).ifPresent(type -> line.addSubcommand(name, type)));
    if (commands.size() > 1) {
      line.addSubcommand("help", new CommandLine.HelpCommand());
    }
    addHelp(line);
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((failure, args) -> ExitStatus.ofMisuse(failure))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> ExitStatus.of(failure, command.getErr()));
  }

  private static void addHelp(CommandLine line) {
    CommandSpec spec = line.getCommandSpec();
    String version = Main.class.getPackage().getImplementationVersion();
    spec.version("skein " + (version == null ? "(not packaged)" : version));
    if (spec.findOption("--help") == null) {
      spec.mixinStandardHelpOptions(true);
    }
    line.getSubcommands().values().forEach(Main::addHelp);
  }

  private static Optional<Class<?>> implementation(String command) {
    String name = Character.toUpperCase(command.charAt(0)) + command.substring(1) + "Command";
    try {
      return Optional.of(Class.forName(Main.class.getPackageName() + "." + name));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }
}
