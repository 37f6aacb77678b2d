package dev.skein.gnc.control.lqg;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.dynamics.ClohessyWiltshire;
import java.util.Arrays;

/**
 * One node of the decentralised LQG. The central filter's estimate is x + the sum over all nodes of
 * z, where x follows from the controls alone and is the same everywhere, and each z follows from
 * one node's measurements. States are errors from the slots, so both start at 0.
 *
 * <p>Each period: {@link #update}; exchange {@link #share}s; exchange impulses; {@link #propagate}.
 */
final class LqgNode {
  private final TeamModel model;
  private final int self;
  private final int states;
  private final double[] x;
  private final double[] z;

  /** The central filter's, by rows. It does not depend on the data, so every node has it. */
  private final double[] covariance;

  private final double[] spread;
  private final ClohessyWiltshire motion = new ClohessyWiltshire();
  private final SlotError block = new SlotError();
  private final Vec3 scratch = new Vec3();
  private Regulator regulator;

  LqgNode(TeamModel model, int self, Regulator regulator) {
    this.model = model;
    this.self = self;
    this.regulator = regulator;
    states = 6 * model.size();
    x = new double[states];
    z = new double[states];
    spread = new double[states];
    covariance = new double[states * states];
    restart(regulator);
  }

  /** Goes back to the prior. All nodes must do so in the same period, with the same regulator. */
  void restart(Regulator newRegulator) {
    regulator = newRegulator;
    Arrays.fill(x, 0);
    Arrays.fill(z, 0);
    Arrays.fill(covariance, 0);
    for (int i = 0; i < states; i++) {
      double sigma = i % 6 < 3 ? TeamModel.PRIOR_POSITION_SIGMA : TeamModel.PRIOR_VELOCITY_SIGMA;
      covariance[i * states + i] = sigma * sigma;
    }
  }

  /**
   * z = P M^-1 z + K (y - H x), one scalar at a time, since P M^-1 is the product of each scalar's
   * I - k h. Of the readings, one for each sight, only this node's own are looked at.
   */
  void update(SlotError[] readings) {
    for (int i = 0; i < readings.length; i++) {
      TeamModel.Sight sight = model.sights().get(i);
      for (int state = 0; state < model.sigmas().size(); state++) {
        double own = sight.owner() == self ? readings[i].get(state) - seen(sight, state, x, 0) : 0;
        absorb(sight, state, own - seen(sight, state, z, 0));
      }
    }
  }

  /** Writes alpha = L z: what this node's data add to a member's impulse. */
  Vec3 share(int member, Vec3 result) {
    return impulse(block.load(z, 6 * member, 1), result);
  }

  /** Writes this node's impulse but for the others' shares. */
  Vec3 ownPart(Vec3 result) {
    return impulse(block.load(x, 6 * self, 1), result).add(share(self, scratch));
  }

  /** Writes the impulse for an error at the time of measurement, which it overwrites. */
  Vec3 impulse(SlotError error, Vec3 result) {
    motion.over(regulator.meanMotion(), model.lag()).drift(error.position, error.velocity);
    return regulator.impulse(error.position, error.velocity, result);
  }

  /** Moves everything to the next period, as if nobody had thrust. */
  void propagate() {
    motion.over(regulator.meanMotion(), model.period());
    drift(x, 0, 1);
    drift(z, 0, 1);
    for (int i = 0; i < states; i++) {
      drift(covariance, i * states, 1);
    }
    for (int i = 0; i < states; i++) {
      drift(covariance, i, states);
    }
    addProcessNoise();
  }

  /** After {@link #propagate}, adds the impulse that a member fired over a burn of some seconds. */
  void addImpulse(int member, Vec3 impulse, double burn) {
    block.position.zero();
    block.velocity.set(impulse);
    motion
        .over(regulator.meanMotion(), model.period() - model.lag() - burn / 2)
        .drift(block.position, block.velocity);
    addBlockToX(member);
  }

  /** After {@link #propagate}, adds an acceleration that a member felt for the whole period. */
  void addAcceleration(int member, Vec3 acceleration) {
    motion
        .over(regulator.meanMotion(), model.period())
        .drift(block.position.zero(), block.velocity.zero(), acceleration);
    addBlockToX(member);
  }

  private void addBlockToX(int member) {
    for (int state = 0; state < 6; state++) {
      x[6 * member + state] += block.get(state);
    }
  }

  /** The product h v, where v starts at an offset in the data. */
  private static double seen(TeamModel.Sight sight, int state, double[] data, int offset) {
    double from = sight.from() == TeamModel.ORIGIN ? 0 : data[offset + 6 * sight.from() + state];
    return data[offset + 6 * sight.owner() + state] - from;
  }

  private void absorb(TeamModel.Sight sight, int state, double innovation) {
    for (int i = 0; i < states; i++) {
      spread[i] = seen(sight, state, covariance, i * states);
    }
    double sigma = model.sigmas().get(state);
    double variance = seen(sight, state, spread, 0) + sigma * sigma;
    for (int i = 0; i < states; i++) {
      z[i] += spread[i] / variance * innovation;
      for (int j = 0; j <= i; j++) {
        covariance[i * states + j] -= spread[i] * spread[j] / variance;
        covariance[j * states + i] = covariance[i * states + j];
      }
    }
  }

  private void drift(double[] data, int offset, int stride) {
    for (int first = 0; first < states; first += 6) {
      block.load(data, offset + first * stride, stride);
      motion.drift(block.position, block.velocity);
      block.store(data, offset + first * stride, stride);
    }
  }

  /** Eq. 47. */
  private void addProcessNoise() {
    double t = model.period();
    double density = model.processNoise() * model.processNoise();
    for (int position = 0; position < states; position++) {
      if (position % 6 < 3) {
        int velocity = position + 3;
        covariance[position * states + position] += density * t * t * t / 3;
        covariance[position * states + velocity] += density * t * t / 2;
        covariance[velocity * states + position] += density * t * t / 2;
        covariance[velocity * states + velocity] += density * t;
      }
    }
  }
}
