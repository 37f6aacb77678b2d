package dev.skein.tools.cli;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.control.lqg.LqgLaw;
import dev.skein.gnc.control.lqg.Regulator;
import dev.skein.gnc.control.lqg.Weights;
import dev.skein.tools.results.TextTable;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.hipparchus.complex.Complex;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein design lqg}. */
@Command(
    name = "lqg",
    description = "Prints the LQG law's steady gain and its closed-loop poles.",
    sortOptions = false,
    footer = {
      "",
      "Example: skein design lqg --radius-m 6978137 --period-s 20 --control-weights 1e6"
    })
final class DesignLqgCommand implements Callable<Integer> {
  private static final Type<Double> RADIUS =
      Type.positive(1e12)
          .where(r -> r > Gravity.EARTH_RADIUS, "is inside the Earth; give metres from its centre");

  @Spec private CommandSpec spec;

  @Option(
      names = "--radius-m",
      paramLabel = "M",
      description = "Of the circular orbit (${DEFAULT-VALUE}).")
  private String radius = "7178000";

  @Option(
      names = "--mu-m3ps2",
      paramLabel = "MU",
      description = "The gravitational parameter (${DEFAULT-VALUE}).")
  private String mu = "3.986004418e14";

  @Option(names = "--deep-space", description = "No orbit at all.")
  private boolean deepSpace;

  @Option(
      names = "--period-s",
      paramLabel = "S",
      description = "Between impulses (${DEFAULT-VALUE}).")
  private String period = "60";

  @Option(
      names = "--control-weights",
      paramLabel = "X,Y,Z",
      description = "R's diagonal, or one number for all (${DEFAULT-VALUE}).")
  private String controlWeights = "1.75e8,1e8,1e8";

  @Option(
      names = "--state-weights",
      paramLabel = "POSITION,VELOCITY",
      description = "Q's diagonal (${DEFAULT-VALUE}).")
  private String stateWeights = "1,1";

  @Override
  public Integer call() {
    if (deepSpace) {
      UnusedOptions.warn(spec, "with --deep-space", "--radius-m", "--mu-m3ps2");
    }
    double meanMotion = deepSpace ? 0 : meanMotion();
    double seconds = DesignCommand.read("--period-s", period, Type.number(1e-4, 1e5));

    Vec3 r = DesignCommand.read("--control-weights", controlWeights, LqgLaw.CONTROL_WEIGHTS_TYPE);
    List<Double> q = DesignCommand.read("--state-weights", stateWeights, LqgLaw.STATE_WEIGHTS_TYPE);
    Weights weights = new Weights(q.get(0), q.get(1), r);
    Optional<String> objection = Regulator.objection(meanMotion, seconds, weights);
    if (objection.isPresent()) {
      throw new SettingsException("lqg " + objection.get());
    }
    Regulator regulator = new Regulator(meanMotion, seconds, weights);

    PrintWriter out = spec.commandLine().getOut();
    out.printf(
        "control: {law: lqg, period_s: %s, control_weights: %s, state_weights: %s}%n",
        DesignCommand.number(seconds), list(List.of(r.x, r.y, r.z)), list(q));
    out.print(
        DesignCommand.commented(
            "The gain L, with the impulse u = L (state - slot):\n"
                + gain(regulator)
                + "\nThe closed loop's poles:\n"
                + poles(regulator, seconds)));
    return ExitStatus.HELD;
  }

  private double meanMotion() {
    double r = DesignCommand.read("--radius-m", radius, RADIUS);
    return Math.sqrt(DesignCommand.read("--mu-m3ps2", mu, Type.POSITIVE) / (r * r * r));
  }

  private static String list(List<Double> values) {
    return values.stream().map(DesignCommand::number).collect(Collectors.joining(", ", "[", "]"));
  }

  private static TextTable gain(Regulator regulator) {
    TextTable table = new TextTable("", " x", " y", " z", " vx", " vy", " vz");
    for (int axis = 0; axis < 3; axis++) {
      String[] row = new String[7];
      row[0] = "u" + "xyz".charAt(axis);
      for (int state = 0; state < 6; state++) {
        double element = regulator.gain(axis, state);
        row[state + 1] = element == 0 ? " 0" : String.format(Locale.ROOT, "% .6e", element);
      }
      table.row(row);
    }
    return table;
  }

  private static TextTable poles(Regulator regulator, double period) {
    TextTable table = new TextTable("z", "|z|", "time constant (s)");
    for (Complex pole : regulator.poles()) {
      if (pole.getImaginary() >= 0) {
        table.row(
            DesignCommand.pole(pole),
            DesignCommand.number(pole.norm()),
            TextTable.number(OptionalDouble.of(-period / StrictMath.log(pole.norm()))));
      }
    }
    return table;
  }
}
