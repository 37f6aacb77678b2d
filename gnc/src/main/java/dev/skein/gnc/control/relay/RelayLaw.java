package dev.skein.gnc.control.relay;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.Controller;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.gnc.control.Law;
import dev.skein.gnc.control.tracking.LawChecks;
import dev.skein.sensors.formation.Formation;
import java.util.function.Consumer;

/** {@code law: relay}. */
public final class RelayLaw implements Law {
  static final Key<Double> KP =
      Key.of("kp", Type.positive(1e6), "Gain on the gap's error, in 1/s2.").byDefault(0.5);
  static final Key<Double> KD = Key.of("kd", Type.positive(1e6), "Damping, in 1/s.").byDefault(1);
  static final Key<Boolean> RELAY =
      Key.of("relay", Type.FLAG, "False gives the plain law, which passes no control down.")
          .byDefault(true);

  private static final double GROWTH_WORTH_A_WARNING = 3;

  @Override
  public String name() {
    return "relay";
  }

  @Override
  public Keys keys() {
    return Keys.of(KP, KD, RELAY);
  }

  @Override
  public void check(
      FlightConfiguration configuration,
      LawSettings settings,
      GroundKnowledge ground,
      Consumer<String> warnings) {
    Formation formation = configuration.formation();
    LawChecks.warnOfWaypoints(formation, settings, warnings);
    for (int craft = 1; craft < formation.size(); craft++) {
      LawChecks.requireLink(
          formation,
          craft - 1,
          craft,
          settings,
          "each craft follows the one listed before it; use links: chain");
    }
    Section keys = settings.section();
    double period = configuration.rate().time(settings.period());
    double delay = configuration.rate().delay();
    double latency = delay + ground.crosslinkDelay();
    // An AFF link's estimate reaches its far end two hops after its epoch.
    StringResponse response =
        new StringResponse(
            keys.get(KP),
            keys.get(KD),
            configuration.inOrbit(),
            keys.get(RELAY),
            formation.usesAff(),
            latency,
            2 * latency + delay);
    if (!response.isStable(period)) {
      warnings.accept(
          LawChecks.warning(
              settings,
              "is unstable with these gains, a period of "
                  + LawChecks.threeFigures(period)
                  + " s and hops of "
                  + LawChecks.threeFigures(latency)
                  + " s; shorten period_s, or lower kp and kd"));
      return;
    }
    double leastKd =
        GapFeedback.leastDamping(keys.get(KP), ground.meanMotion(configuration.gravity().mu()));
    if (keys.get(KD) <= leastKd) {
      warnings.accept(
          keys.place(KD)
              .say(
                  "with this kp, relay is too soft to hold against the gravity gradient, and errors grow without bound; raise kd above "
                      + LawChecks.threeFigures(leastKd)));
    }
    int hops = Math.max(0, formation.size() - 2);
    double perHop = response.peak();
    double growth = Math.min(Type.LARGEST, StrictMath.pow(perHop, hops));
    if (growth > GROWTH_WORTH_A_WARNING) {
      warnings.accept(
          LawChecks.warning(
              settings,
              "can amplify a disturbance "
                  + LawChecks.threeFigures(growth)
                  + " times from the first gap to the last ("
                  + LawChecks.threeFigures(perHop)
                  + " times at each of "
                  + hops
                  + " hops of "
                  + LawChecks.threeFigures(latency)
                  + " s); "
                  + (keys.get(RELAY)
                      ? "lower kp and kd, or shorten the delay or the chain"
                      : "use relay: true, or raise kd")));
    }
  }

  @Override
  public boolean usesLinks() {
    return false;
  }

  @Override
  public Controller create(Craft craft, LawSettings settings) {
    return new RelayController(craft, settings);
  }
}
