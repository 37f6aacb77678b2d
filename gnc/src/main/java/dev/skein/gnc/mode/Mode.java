package dev.skein.gnc.mode;

/** The modes and their transitions. Attitude is held in all; only in formation does a law steer. */
enum Mode {
  STANDBY,
  ACQUIRE,
  FORMATION,
  SAFE;

  /** What can change the mode. */
  enum Trigger {
    /** The start time has come, or the ground asks for formation. */
    START,
    STAND_BY,
    NAVIGATION_READY,
    NAVIGATION_LOST,
    /** The ground aborts, or the law keeps failing. Only the ground can undo it. */
    ABORT,
    /** The actuators are busy with a fault or a tumble. */
    RECOVERY_BEGUN,
    RECOVERY_ENDED
  }

  /** The whole table. A trigger that a mode does not list leaves it as it is. */
  Mode after(Trigger trigger) {
    return switch (trigger) {
      case ABORT -> SAFE;
      case STAND_BY -> STANDBY;
      case START -> this == STANDBY || this == SAFE ? ACQUIRE : this;
      case NAVIGATION_READY -> this == ACQUIRE ? FORMATION : this;
      case NAVIGATION_LOST -> this == FORMATION ? ACQUIRE : this;
      case RECOVERY_BEGUN -> this == ACQUIRE || this == FORMATION ? SAFE : this;
      case RECOVERY_ENDED -> this == SAFE ? ACQUIRE : this;
    };
  }
}
