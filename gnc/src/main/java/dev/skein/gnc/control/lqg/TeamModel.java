package dev.skein.gnc.control.lqg;

import java.util.List;

/**
 * What every node assumes about the craft whose estimates are coupled. Members count from 0.
 *
 * @param lag seconds from a measurement to the impulse that answers it
 * @param processNoise 1-sigma acceleration for each axis, held for 1 s
 * @param sigmas the noise of each state that a sight gives: the position, then any velocity
 */
record TeamModel(
    int size,
    List<Sight> sights,
    List<Double> sigmas,
    double period,
    double lag,
    double processNoise) {
  /** Stands for the origin, or the free flyer, as the other end of a sight. */
  static final int ORIGIN = -1;

  static final double PRIOR_POSITION_SIGMA = 100;
  static final double PRIOR_VELOCITY_SIGMA = 0.1;

  /** A measurement that one member takes once a period: its own state less another's. */
  record Sight(int owner, int from) {}
}
