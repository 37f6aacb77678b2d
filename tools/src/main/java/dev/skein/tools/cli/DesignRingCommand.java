package dev.skein.tools.cli;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.control.ring.RingDesign;
import dev.skein.gnc.control.ring.RingGains;
import dev.skein.sensors.formation.Formation;
import dev.skein.tools.results.TextTable;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein design ring}. */
@Command(
    name = "ring",
    description = "Assigns the ring law's poles by minimum-norm correction, and prints the gains.",
    sortOptions = false,
    footer = {"", "Example: skein design ring --craft 6 --omega 0.02 --formation-omega 0.03"})
final class DesignRingCommand implements Callable<Integer> {
  private static final Type<Double> OMEGA = Type.number(1e-6, 100);
  private static final Type<Double> ZETA = Type.number(1e-3, 100);
  private static final Type<RingGains> GAINS =
      Type.number(0, 1e6)
          .list(4, 4)
          .map(p -> new RingGains(p.get(0), p.get(1), p.get(2), p.get(3)));

  /** A formation gain that is this small beside its goal gain is rounding. */
  private static final double ROUNDING = 1e-9;

  @Spec private CommandSpec spec;

  @Option(
      names = "--craft",
      paramLabel = "N",
      description = "Craft on the ring (${DEFAULT-VALUE}).")
  private String craft = "3";

  @Option(
      names = "--omega",
      paramLabel = "RAD/S",
      description = "Natural frequency of the formation's motion as a whole (${DEFAULT-VALUE}).")
  private String omega = "1";

  @Option(
      names = "--zeta",
      paramLabel = "RATIO",
      description = "Its damping ratio (${DEFAULT-VALUE}).")
  private String zeta = "0.707";

  @Option(
      names = "--formation-omega",
      paramLabel = "RAD/S",
      description = "Natural frequency of the slowest change of shape; by default left free.")
  private @Nullable String formationOmega;

  @Option(
      names = "--formation-zeta",
      paramLabel = "RATIO",
      description = "Its damping ratio; by default --zeta.")
  private @Nullable String formationZeta;

  @Option(
      names = "--guess",
      paramLabel = "KG,KF,DG,DF",
      description = "The gains to correct; by default the paper's, scaled to --omega.")
  private @Nullable String guess;

  @Option(names = "--keep", description = "Corrects nothing, and prints the poles of the guess.")
  private boolean keep;

  @Override
  public Integer call() {
    RingDesign ring =
        new RingDesign(
            DesignCommand.read("--craft", craft, Type.integer(1, Formation.MAX_SPACECRAFT)));
    RingDesign.Target whole =
        new RingDesign.Target(
            0,
            DesignCommand.read("--omega", omega, OMEGA),
            DesignCommand.read("--zeta", zeta, ZETA));
    RingGains start =
        guess == null
            ? RingGains.PAPER.faster(whole.omega())
            : DesignCommand.read("--guess", guess, GAINS);
    if (keep) {
      UnusedOptions.warn(spec, "with --keep", "--zeta", "--formation-omega", "--formation-zeta");
    }
    RingGains gains = keep ? start : flyable(ring.assign(start, targets(ring, whole)));

    PrintWriter out = spec.commandLine().getOut();
    out.printf(
        "control: {law: ring, kg: %s, kf: %s, dg: %s, df: %s}%n",
        DesignCommand.number(gains.kg()),
        DesignCommand.number(gains.kf()),
        DesignCommand.number(gains.dg()),
        DesignCommand.number(gains.df()));
    out.print(DesignCommand.commented(poles(ring, gains).toString()));
    return ExitStatus.HELD;
  }

  private List<RingDesign.Target> targets(RingDesign ring, RingDesign.Target whole) {
    if (formationOmega == null) {
      if (formationZeta != null) {
        throw new SettingsException("--formation-zeta: needs --formation-omega too");
      }
      return List.of(whole);
    }
    if (ring.highestMode() == 0) {
      throw new SettingsException("--formation-omega: one craft has no shape; leave it out");
    }
    return List.of(
        whole,
        new RingDesign.Target(
            1,
            DesignCommand.read("--formation-omega", formationOmega, OMEGA),
            formationZeta == null
                ? whole.zeta()
                : DesignCommand.read("--formation-zeta", formationZeta, ZETA)));
  }

  private static RingGains flyable(RingGains gains) {
    if (gains.kf() < -ROUNDING * gains.kg() || gains.df() < -ROUNDING * gains.dg()) {
      throw new SettingsException(
          "these poles need a negative kf or df, for the shape cannot be slower than the whole;"
              + " raise --formation-omega or --formation-zeta");
    }
    return new RingGains(
        gains.kg(),
        gains.kf() < ROUNDING * gains.kg() ? 0 : gains.kf(),
        gains.dg(),
        gains.df() < ROUNDING * gains.dg() ? 0 : gains.df());
  }

  private static TextTable poles(RingDesign ring, RingGains gains) {
    TextTable table = new TextTable("mode", "times", "poles (1/s)");
    for (int mode = 0; mode <= ring.highestMode(); mode++) {
      String poles =
          ring.poles(gains, mode).stream()
              .map(DesignCommand::pole)
              .distinct()
              .collect(Collectors.joining(", "));
      table.row(Integer.toString(mode), Integer.toString(ring.multiplicity(mode)), poles);
    }
    return table;
  }
}
