package dev.skein.gnc.control.lqg;

import dev.skein.fsw.math.Vec3;
import java.util.stream.Stream;

/**
 * Keeps one node in step with the rest of its team, round by round. The parts x and z each run away
 * and only their sum means anything, so a node that has lost track cannot patch its own: it starts
 * afresh, and the others do the same when they see its share.
 */
final class SharedFilter {
  private static final double NANORADIAN = 1e-9;

  /** An osculating mean motion wanders by less than this, and is not worth a new gain. */
  private static final double MEAN_MOTION_TOLERANCE = 0.01;

  /** Of low orbit. The first gain is made at the start, which also loads the code for the next. */
  private static final int USUAL_MEAN_MOTION = 1_000_000;

  final LqgNode node;
  final SlotError[] readings;
  final TeamVectors shares;
  final TeamVectors firings;

  private final Team team;
  private final Weights weights;
  private final Vec3 scratch = new Vec3();
  private Regulator regulator;
  private int meanMotion = USUAL_MEAN_MOTION;
  private double controlScale = 1;
  private int round = -1;
  private int firstRound = -1;
  private boolean sound;
  private boolean measured;

  SharedFilter(Team team, Weights weights) {
    this.team = team;
    this.weights = weights;
    regulator = design();
    node = new LqgNode(team.model(), team.self(), regulator);
    readings =
        Stream.generate(SlotError::new)
            .limit(team.model().sights().size())
            .toArray(SlotError[]::new);
    shares = new TeamVectors(team.size());
    firings = new TeamVectors(team.size());
  }

  int round() {
    return round;
  }

  double meanMotion() {
    return regulator.meanMotion();
  }

  /** Whether this node's part can be built on in this round. */
  boolean isSound() {
    return sound;
  }

  /** Makes the next round start afresh. */
  void doubt() {
    sound = false;
  }

  /** Multiplies the control weights. A change takes effect in the next round. */
  void scaleControl(double scale) {
    if (scale != controlScale) {
      controlScale = scale;
      regulator = design();
      doubt();
    }
  }

  /** Opens a round, with this node's readings if it has them. A sound node has been propagated. */
  void begin(int newRound, boolean hasReadings, double orbitMeanMotion) {
    round = newRound;
    measured = hasReadings;
    firings.clear();
    if (sound && measured) {
      update();
    } else {
      boolean near =
          Math.abs(orbitMeanMotion - meanMotion()) <= MEAN_MOTION_TOLERANCE * orbitMeanMotion;
      restart(near ? meanMotion : (int) Math.rint(orbitMeanMotion / NANORADIAN));
    }
  }

  /** Takes another node's share. Returns true if it has made this node start afresh. */
  boolean take(ShareMessage share) {
    if (share.round != round) {
      return false;
    }
    boolean newer =
        share.firstRound > firstRound
            || (share.firstRound == firstRound && share.meanMotion > meanMotion);
    boolean follows = newer && share.firstRound == round;
    if (follows) {
      restart(share.meanMotion);
    } else if (newer) {
      doubt();
    }
    if (share.firstRound == firstRound && share.meanMotion == meanMotion) {
      shares.put(team.member(share.peer), share.impulseLvlh);
    }
    return follows;
  }

  /** Fills in this node's share for a member. */
  void give(int member, ShareMessage share) {
    share.peer = team.craft(member);
    share.round = round;
    share.firstRound = firstRound;
    share.meanMotion = meanMotion;
    node.share(member, share.impulseLvlh);
  }

  private void restart(int newMeanMotion) {
    if (newMeanMotion != meanMotion) {
      meanMotion = newMeanMotion;
      regulator = design();
    }
    firstRound = round;
    node.restart(regulator);
    update();
  }

  private void update() {
    sound = measured;
    shares.clear();
    if (measured) {
      node.update(readings);
      shares.put(team.self(), node.ownPart(scratch));
    }
  }

  private Regulator design() {
    Vec3 control = weights.control().copy().scale(controlScale);
    return new Regulator(
        meanMotion * NANORADIAN,
        team.model().period(),
        new Weights(weights.position(), weights.velocity(), control));
  }
}
