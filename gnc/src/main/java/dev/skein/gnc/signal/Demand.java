package dev.skein.gnc.signal;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;

/**
 * What a law wants for one cycle, which begins {@code delay_cycles} from now. Written every cycle.
 */
public final class Demand {
  /** How attitude is to be steered. */
  public enum Steering {
    /** No torque at all, and no momentum dumping. */
    FREE,
    /** The attitude controller holds {@link Demand#bodyToLvlh}. */
    HOLD,
    /** The law gives {@link Demand#torqueBody} itself. */
    TORQUE
  }

  /** The acceleration by thrust. */
  public final Vec3 accelerationLvlh = new Vec3();

  /** A change of velocity, asked for in one cycle only, and delivered as fast as thrust allows. */
  public final Vec3 impulseLvlh = new Vec3();

  /**
   * The whole of a burn that is about to come, or is coming, as an impulse in each cycle; else
   * zero. A craft that must turn to burn holds its aim on this.
   */
  @Internal public final Vec3 comingBurnLvlh = new Vec3();

  /** False drops whatever is left of earlier impulses. */
  public boolean translating;

  public Steering steering = Steering.FREE;
  public final Quat bodyToLvlh = new Quat();

  /** The whole torque on the body; the wheels' own gyroscopic torque is made up for later. */
  public final Vec3 torqueBody = new Vec3();

  /** Whether the law has a place where it wants this craft to be now. */
  public boolean hasTarget;

  public final Vec3 targetLvlh = new Vec3();

  /** No thrust, and attitude held on the formation frame. */
  public void coast() {
    accelerationLvlh.zero();
    impulseLvlh.zero();
    comingBurnLvlh.zero();
    translating = false;
    steering = Steering.HOLD;
    bodyToLvlh.identity();
    torqueBody.zero();
    hasTarget = false;
    targetLvlh.zero();
  }

  public void set(Demand other) {
    accelerationLvlh.set(other.accelerationLvlh);
    impulseLvlh.set(other.impulseLvlh);
    comingBurnLvlh.set(other.comingBurnLvlh);
    translating = other.translating;
    steering = other.steering;
    bodyToLvlh.set(other.bodyToLvlh);
    torqueBody.set(other.torqueBody);
    hasTarget = other.hasTarget;
    targetLvlh.set(other.targetLvlh);
  }

  public boolean isFinite() {
    return accelerationLvlh.isFinite()
        && impulseLvlh.isFinite()
        && comingBurnLvlh.isFinite()
        && bodyToLvlh.isFinite()
        && torqueBody.isFinite()
        && targetLvlh.isFinite();
  }
}
