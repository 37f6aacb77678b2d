package dev.skein.gnc.control.lqg;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.Craft;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The craft whose estimates are coupled to this one's. With the AFF that is all but the free flyer.
 * With a tracker every other node's share is exactly zero, so each craft is a team of its own.
 *
 * @param crafts each member's number in the formation
 * @param self this craft's place among them
 */
record Team(List<Integer> crafts, int self, TeamModel model) {
  private static final double AFF_SIGMA = 0.01;
  private static final double LEAST_TRACKER_SIGMA = 1e-3;

  static Team of(Craft craft, Section keys, RoundSchedule timing) {
    Formation formation = craft.formation();
    boolean coupled = formation.usesAff() && !craft.member().freeFlying();
    List<Integer> crafts =
        coupled ? IntStream.range(1, formation.size()).boxed().toList() : List.of(craft.self());
    List<TeamModel.Sight> sights =
        coupled
            ? formation.links().edges().stream().map(Team::sight).toList()
            : List.of(new TeamModel.Sight(0, TeamModel.ORIGIN));
    return new Team(
        crafts,
        crafts.indexOf(craft.self()),
        new TeamModel(
            crafts.size(),
            sights,
            sigmas(formation, keys),
            timing.periodSeconds(),
            timing.lag(),
            keys.get(LqgLaw.PROCESS_NOISE)));
  }

  int size() {
    return crafts.size();
  }

  int craft(int member) {
    return crafts.get(member);
  }

  /** The member that a craft is; members are numbered in a row. */
  int member(int craft) {
    return craft - crafts.get(0);
  }

  /** A link is the measurement of its later end. The free flyer, craft 0, becomes the origin. */
  private static TeamModel.Sight sight(LinkGraph.Edge link) {
    return new TeamModel.Sight(
        Math.max(link.from(), link.to()) - 1, Math.min(link.from(), link.to()) - 1);
  }

  private static List<Double> sigmas(Formation formation, Section keys) {
    Vec3 tracker = formation.navigation().positionSigma();
    List<Double> sigmas = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      double usual =
          formation.usesAff() ? AFF_SIGMA : Math.max(LEAST_TRACKER_SIGMA, tracker.get(axis));
      sigmas.add(
          keys.has(LqgLaw.POSITION_SIGMA) ? keys.get(LqgLaw.POSITION_SIGMA).get(axis) : usual);
    }
    if (formation.usesAff() || formation.navigation().measuresVelocity()) {
      sigmas.addAll(Collections.nCopies(3, keys.get(LqgLaw.VELOCITY_SIGMA)));
    }
    return sigmas;
  }
}
