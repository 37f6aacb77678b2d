package dev.skein.gnc.actuation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.signal.Demand;

/** A law's demand, checked and put in body axes. Written every cycle. */
@Internal
public final class BodyDemand {
  /** False if no actuator may move. */
  boolean valid;

  Demand.Steering steering = Demand.Steering.FREE;
  boolean translating;
  final Vec3 accelerationBody = new Vec3();
  final Vec3 deltaVBody = new Vec3();

  /** The whole torque on the body, not yet limited. */
  final Vec3 torqueBody = new Vec3();

  /** The rate as seen from the attitude held. */
  final Vec3 relativeRateBody = new Vec3();

  /** How far that is from the rate that the attitude hold wants; zero if a law steers. */
  final Vec3 rateErrorBody = new Vec3();

  void clear() {
    valid = false;
    steering = Demand.Steering.FREE;
    translating = false;
    accelerationBody.zero();
    deltaVBody.zero();
    torqueBody.zero();
    relativeRateBody.zero();
    rateErrorBody.zero();
  }

  void set(BodyDemand other) {
    valid = other.valid;
    steering = other.steering;
    translating = other.translating;
    accelerationBody.set(other.accelerationBody);
    deltaVBody.set(other.deltaVBody);
    torqueBody.set(other.torqueBody);
    relativeRateBody.set(other.relativeRateBody);
    rateErrorBody.set(other.rateErrorBody);
  }

  boolean isFinite() {
    return Double.isFinite(
        accelerationBody.dot(accelerationBody)
            + deltaVBody.dot(deltaVBody)
            + torqueBody.dot(torqueBody));
  }
}
