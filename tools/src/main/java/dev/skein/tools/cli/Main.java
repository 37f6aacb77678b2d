package dev.skein.tools.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code skein} command. */
public final class Main {
  /** In the order of the help. Only the one asked for is set up, which keeps start-up short. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          InitCommand.class,
          NewCommand.class,
          CheckCommand.class,
          PlanCommand.class,
          RunCommand.class,
          ReportCommand.class,
          CompareCommand.class,
          CampaignCommand.class,
          BenchCommand.class,
          FlyCommand.class,
          BrokerCommand.class,
          TimingCommand.class,
          ReplayCommand.class,
          SendCommand.class,
          ConsoleCommand.class,
          GatewayCommand.class,
          DesignCommand.class,
          TopologyCommand.class,
          DictionaryCommand.class,
          TermsCommand.class,
          ExportCommand.class,
          SchemaCommand.class,
          CompletionCommand.class);

  private Main() {}

  public static void main(String[] args) {
    OutOfMemory.endsTheProcess();
    PrintWriter err = utf8(System.err);
    Optional<String> fault = FileNames.fault(args);
    fault.ifPresent(error -> ExitStatus.tell(error, err));
    System.exit(
        fault.isPresent()
            ? ExitStatus.SURROUNDINGS
            : execute(utf8(new StandardOutput()), err, args));
  }

  /** Runs one command, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> args.length > 0 && nameOf(command).equals(args[0]))
            .toList();
    CommandLine line = commandLine(named.isEmpty() ? COMMANDS : named).setOut(out).setErr(err);
    try {
      if (args.length == 0) {
        line.usage(err);
        return ExitStatus.BAD_INPUT;
      }
      int status = line.execute(args);
      if (out.checkError()) {
        ExitStatus.tell("standard output could not be written; is its disk full?", err);
        return Math.max(status, ExitStatus.SURROUNDINGS);
      }
      return status;
    } catch (LinkageError | AssertionError | StackOverflowError | ServiceConfigurationError e) {
      // Picocli hands only exceptions to its handler.
      return ExitStatus.of(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** With every command, as the help and shell completion need it. */
  static CommandLine wholeCommandLine() {
    return commandLine(COMMANDS);
  }

  private static CommandLine commandLine(List<Class<?>> commands) {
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
    commands.forEach(command -> line.addSubcommand(nameOf(command), command));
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

  /** Reading the annotation instead would cost a proxy class for each command. */
  private static String nameOf(Class<?> command) {
    return command.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT);
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }
}
