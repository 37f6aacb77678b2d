package dev.skein.gnc.control.tracking;

import dev.skein.fsw.settings.SettingsException;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.sensors.formation.Formation;
import java.util.function.Consumer;

/**
 * Checks that several laws make on the ground.
 *
 * @deprecated Use {@link LawChecks}.
 */
@Deprecated
public final class Needs {
  private Needs() {}

  public static void link(Formation formation, int a, int b, LawSettings law, String reason) {
    LawChecks.requireLink(formation, a, b, law, reason);
  }

  public static void noWaypoints(Formation formation, LawSettings law, Consumer<String> warnings) {
    LawChecks.warnOfWaypoints(formation, law, warnings);
  }

  public static SettingsException refusal(LawSettings law, String problemAndRemedy) {
    return LawChecks.refusal(law, problemAndRemedy);
  }

  public static String doubt(LawSettings law, String problemAndRemedy) {
    return LawChecks.warning(law, problemAndRemedy);
  }

  public static String brief(double value) {
    return LawChecks.threeFigures(value);
  }
}
