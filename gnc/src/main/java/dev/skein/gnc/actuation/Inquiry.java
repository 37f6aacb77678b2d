package dev.skein.gnc.actuation;

import dev.skein.sensors.thruster.ThrusterHealth;

/** Traces a stray torque to a thruster, by setting the suspects aside and trying each alone. */
interface Inquiry {
  /** Where an inquiry stands. */
  enum Finding {
    PENDING,
    STUCK_OPEN,
    DEAD,
    /** The trials cannot tell the suspects that are left apart. */
    UNRESOLVED,
    TANK_EMPTY,
    NOTHING
  }

  /** Starts on the alarm that a watch has just given. */
  void open(StrayTorqueWatch alarm);

  /** The units that the finding is about, with a bit for each. */
  int culprits();

  /** Adds this cycle's orders to a health that so far holds the standing exclusions. */
  void command(ThrusterHealth health);

  /**
   * Takes in the next cycle's balance, which is not {@code sound} after a lost frame. Units that
   * are already out of use are not tried.
   */
  Finding observe(MomentumBalance balance, boolean sound, int outOfUse);
}
