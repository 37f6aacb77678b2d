package dev.skein.gnc.control.tracking;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.formation.SlotFrame;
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

  /** Refuses slots that turn in the formation frame. */
  @Internal
  public static void requireLvlhSlots(
      FlightConfiguration configuration, LawSettings law, String reason) {
    if (configuration.control().slotFrame() != SlotFrame.LVLH) {
      throw refusal(law, reason + "; leave out slot_frame, or fly consensus or relay");
    }
  }

  /** Refuses a {@code pointing}, for a law that steers attitude itself. */
  @Internal
  public static void requireNoPointing(Formation formation, LawSettings law, String remedy) {
    for (Member member : formation.members()) {
      if (!member.pointing().first().isNone()) {
        throw refusal(
            law, "steers attitude itself, and " + member.name() + " has a pointing; " + remedy);
      }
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
