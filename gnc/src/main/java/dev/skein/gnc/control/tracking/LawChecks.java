package dev.skein.gnc.control.tracking;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.sensors.formation.Formation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Consumer;

/** Checks that several laws make on the ground. */
public final class LawChecks {
  private LawChecks() {}

  /** Refuses a formation in which two craft are not linked. */
  public static void requireLink(
      Formation formation, int a, int b, LawSettings law, String reason) {
    if (!formation.links().linked(a, b)) {
      List<String> names = formation.names();
      throw refusal(
          law, "lacks a link between " + names.get(a) + " and " + names.get(b) + ": " + reason);
    }
  }

  /** Warns of waypoints that a law will pass by. */
  public static void warnOfWaypoints(
      Formation formation, LawSettings law, Consumer<String> warnings) {
    if (formation.members().stream().anyMatch(member -> !member.via().isEmpty())) {
      warnings.accept(
          warning(
              law,
              "flies straight to the slots and ignores via_m; the ring law follows waypoints"));
    }
  }

  /** An error that begins with the law's name. */
  public static SettingsException refusal(LawSettings law, String problemAndRemedy) {
    return law.section().error(LawSettings.LAW, law.name() + " " + problemAndRemedy);
  }

  /** A warning that begins with the law's name. */
  public static String warning(LawSettings law, String problemAndRemedy) {
    return law.section().place(LawSettings.LAW).say(law.name() + " " + problemAndRemedy);
  }

  /** For a message that names only the worst case: how many more there are, if any. */
  @Internal
  public static String others(int count, String noun) {
    return count == 0 ? "" : " (likewise " + count + " other " + noun + (count == 1 ? ")" : "s)");
  }

  /** A number to three figures, for a message. */
  public static String threeFigures(double value) {
    return Node.of(new BigDecimal(value, new MathContext(3)).doubleValue()).text();
  }
}
