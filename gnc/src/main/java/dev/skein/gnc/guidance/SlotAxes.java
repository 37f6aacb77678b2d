package dev.skein.gnc.guidance;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.dynamics.Sun;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;
import dev.skein.sensors.formation.SlotFrame;
import org.jspecify.annotations.Nullable;

/** Puts a slot that is given in {@code control.slot_frame} into the formation frame. */
@Internal
public final class SlotAxes {
  private final boolean isLvlh;
  private final @Nullable Sun sun;

  private final Quat axesToEci = new Quat();
  private final Vec3 axesRateEci = new Vec3();
  private final Quat lvlhToEci = new Quat();
  private final Vec3 frameRate = new Vec3();
  private final Vec3 frameAcceleration = new Vec3();
  private double followedAt;

  private final Quat turn = new Quat();
  private final Quat toLvlh = new Quat();
  private final Vec3 x = new Vec3();
  private final Vec3 y = new Vec3();
  private final Vec3 z = new Vec3();
  private final Vec3 axesRate = new Vec3();
  private final Vec3 rate = new Vec3();
  private final Vec3 scratch = new Vec3();

  public SlotAxes(FlightConfiguration configuration) {
    SlotFrame kind = configuration.control().slotFrame();
    isLvlh = kind == SlotFrame.LVLH;
    sun = kind == SlotFrame.SUN ? new Sun(configuration.requireEpoch()) : null;
  }

  /** Whether slots need no turning. Only in these axes do they drift as an orbit does. */
  public boolean isLvlh() {
    return isLvlh;
  }

  /** Takes the formation frame as it is at a time. */
  public void follow(FormationFrame frame, double time) {
    followedAt = time;
    lvlhToEci.set(frame.lvlhToEci);
    frameRate.set(frame.rateLvlh);
    frameAcceleration.set(frame.angularAccelerationLvlh);
    if (sun != null) {
      sun.at(time, x, scratch);
      double distance = x.subtract(frame.positionEci).norm();
      axesRateEci.setCross(x.normalize(), scratch.subtract(frame.velocityEci)).scale(1 / distance);
      y.setCross(Sun.eclipticPole(z), x).normalize();
      axesToEci.setAxes(x, y, z.setCross(x, y));
    }
  }

  /** Turns a slot in place, for a time near the one followed, and returns it. */
  public Slot toLvlh(double time, Slot slot) {
    if (isLvlh) {
      return slot;
    }
    double lead = time - followedAt;
    turn.setRotationVector(
        scratch.set(frameRate).scale(lead).addScaled(lead * lead / 2, frameAcceleration));
    Quat frameToEci = toLvlh.setProduct(lvlhToEci, turn);
    axesRate.set(axesRateEci).rotateBack(frameToEci);
    turn.setRotationVector(scratch.set(axesRateEci).scale(lead)).setProduct(turn, axesToEci);
    toLvlh.setRelative(frameToEci, turn);

    // The slots' axes turn at this rate as seen from the frame, and their own rate is steady.
    rate.set(frameRate).addScaled(lead, frameAcceleration).setDifference(axesRate, rate);
    Vec3 position = slot.positionLvlh.rotate(toLvlh);
    Vec3 drift = slot.velocityLvlh.rotate(toLvlh);
    slot.accelerationLvlh
        .rotate(toLvlh)
        .addCross(2, rate, drift)
        .addCross(1, rate, scratch.setCross(rate, position))
        .addCross(1, scratch.setCross(rate, axesRate).subtract(frameAcceleration), position);
    drift.addCross(1, rate, position);
    return slot;
  }
}
