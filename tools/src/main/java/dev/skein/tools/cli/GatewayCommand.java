package dev.skein.tools.cli;

import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.settings.Type;
import dev.skein.tools.gateway.Gateway;
import dev.skein.tools.gateway.GroundAddresses;
import dev.skein.tools.scenario.Applications;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein gateway}. */
@Command(
    name = "gateway",
    description = "Passes CCSDS packets between a run on a broker and a ground system, over UDP.",
    footer = {"", "Each craft has the two ports after those of the craft before."})
final class GatewayCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;
  private static final String LOOPBACK = "127.0.0.1";

  @Spec private CommandSpec spec;
  @Mixin private BrokerOptions brokers;
  @Mixin private PluginOptions plugins;
  @Mixin private RunChoiceOptions runs;

  @Option(
      names = "--commands",
      paramLabel = "[HOST:]PORT",
      description = "Where to listen for the first craft's commands. Default: 11000, on loopback.")
  private String commands = "11000";

  @Option(
      names = "--telemetry",
      paramLabel = "[HOST:]PORT",
      description = "Where to send the first craft's packets. Default: 12000, on loopback.")
  private String telemetry = "12000";

  @Option(
      names = "--spacecraft",
      paramLabel = "NAME",
      split = ",",
      description = "The craft to serve, in the order of their ports. Default: all of the run's.")
  private List<String> spacecraft = new ArrayList<>();

  @Option(
      names = "--yamcs",
      paramLabel = "URL",
      description = "Also logs each event in this Yamcs, in the instance named as its craft.")
  private @Nullable URI yamcs;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    if (yamcs != null
        && (yamcs.getHost() == null || !String.valueOf(yamcs.getScheme()).matches("https?"))) {
      throw new SettingsException("--yamcs: give an address such as http://127.0.0.1:8090");
    }
    if (spacecraft.stream().distinct().count() < spacecraft.size()) {
      throw new SettingsException("--spacecraft: name each craft once");
    }
    GroundAddresses ground =
        new GroundAddresses(
            address("--commands", commands),
            address("--telemetry", telemetry),
            spacecraft,
            Optional.ofNullable(yamcs));
    Applications applications = plugins.applications();
    Topics topics = runs.topics(applications);
    Broker broker = brokers.required();
    if (!ground.commands().getAddress().isLoopbackAddress()) {
      err.println("warning: UDP has no login, so whoever can reach " + commands + " can command");
    }
    return Stoppable.run(
        err,
        () -> {
          try (Gateway gateway = new Gateway(broker, applications, ground, new Notices(err))) {
            gateway.follow(topics);
            return ExitStatus.HELD;
          }
        });
  }

  private static InetSocketAddress address(String option, String text) {
    int colon = text.lastIndexOf(':');
    String port = text.substring(colon + 1);
    if (!port.matches("[0-9]{1,9}")) {
      throw new SettingsException(
          option + ": " + Spelling.quote(text) + " is not PORT or HOST:PORT");
    }
    InetSocketAddress address =
        new InetSocketAddress(
            colon <= 0 ? LOOPBACK : text.substring(0, colon),
            Numbers.checked(option, Integer.parseInt(port), Type.integer(1, HIGHEST_PORT)));
    if (address.isUnresolved()) {
      throw new SettingsException(
          option + ": " + Spelling.quote(address.getHostString()) + " is not an address");
    }
    return address;
  }
}
