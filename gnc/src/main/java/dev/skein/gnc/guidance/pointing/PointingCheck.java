package dev.skein.gnc.guidance.pointing;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.sensors.formation.Aim;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.formation.PointingSpec;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds a pointing that a craft could never fly. */
@Internal
public final class PointingCheck {
  private PointingCheck() {}

  /** Refuses such a scenario, on the ground. */
  public static void check(FlightConfiguration configuration, Consumer<String> warnings) {
    for (int number = 0; number < configuration.formation().size(); number++) {
      Craft craft = new Craft(configuration, number);
      PointingSpec pointing = craft.member().pointing();
      if (pointing.first().isNone()) {
        continue;
      }
      List<Section> spacecraft =
          new Section(configuration.source()).get(FlightConfiguration.SPACECRAFT);
      Place place = spacecraft.get(number).place(Member.POINTING);
      Optional<String> objection =
          objection(craft, pointing.first()).or(() -> objection(craft, pointing.second()));
      if (objection.isPresent()) {
        throw place.error(objection.get());
      }
      if (configuration.control().first().name().equals(ControlSettings.NO_LAW)) {
        warnings.accept(place.say("is scored but not flown under law none, which gives no torque"));
      }
    }
  }

  static Optional<String> objection(Craft craft, Aim aim) {
    return switch (aim.target()) {
      case NADIR, VELOCITY ->
          unless(
              craft.configuration().inOrbit(),
              "there is no nadir or velocity in deep space; give an orbit, or another target");
      case SUN ->
          unless(craft.configuration().epoch().isPresent(), "the Sun's place needs an epoch");
      case CRAFT ->
          unless(aim.craft() != craft.self(), "a craft cannot point at itself")
              .or(
                  () ->
                      unless(
                          craft.neighbourIndex(aim.craft()) >= 0
                              || Sightlines.isAtOrigin(craft, aim.craft()),
                          craft.member().name()
                              + " cannot know where "
                              + craft.formation().member(aim.craft()).name()
                              + " is; link the two"));
      case INERTIAL, NONE -> Optional.empty();
    };
  }

  private static Optional<String> unless(boolean sound, String objection) {
    return sound ? Optional.empty() : Optional.of(objection);
  }
}
