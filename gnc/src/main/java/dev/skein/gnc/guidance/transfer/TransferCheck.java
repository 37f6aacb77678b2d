package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Place;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.Goal;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.sensors.formation.Member;

/** On the ground: refuses {@code transfer_s} where a law could not follow a path. */
@Internal
public final class TransferCheck {
  private TransferCheck() {}

  /** For one law that flies to slots, in a configuration with the key. */
  public static void check(FlightConfiguration configuration, LawSettings law) {
    Place key = configuration.control().first().section().place(ControlSettings.TRANSFER);
    if (law.section().find(Goal.KEY).filter(TransferCheck::moves).isPresent()) {
      throw key.error(
          "plans moves to the slots, and the goal of "
              + law.name()
              + " carries the slots elsewhere; put the goal into each slot_m, or leave this out");
    }
    for (Member member : configuration.formation().members()) {
      if (!member.via().isEmpty()) {
        throw key.error(
            "plans its own way to each slot, and "
                + member.name()
                + " has via_m; leave out one of the two");
      }
      if (!member.freeFlying() && member.vehicle().turnsToBurn()) {
        throw key.error(
            "has "
                + law.name()
                + " thrust steadily along a path, and "
                + member.name()
                + " must turn for each burn; fly law: roe, or leave this out");
      }
    }
  }

  private static boolean moves(Goal goal) {
    Quat turn = goal.rotation();
    return goal.position().maxAbs() > 0
        || new Vec3(turn.x, turn.y, turn.z).maxAbs() > 0
        || goal.scale().distance(new Vec3(1, 1, 1)) > 0;
  }
}
