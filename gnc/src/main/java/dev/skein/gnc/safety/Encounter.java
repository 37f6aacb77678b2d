package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;
import java.util.stream.Stream;

/** This craft less one other, at the next cycle, when a demand made now begins to act. */
final class Encounter {
  /** False if nothing is known of the other craft; always so for this craft itself. */
  boolean known;

  final Vec3 positionLvlh = new Vec3();
  final Vec3 velocityLvlh = new Vec3();

  /** What the orbit adds to the difference of the two craft's thrusts. */
  final Vec3 freeAccelerationLvlh = new Vec3();

  /** The position that the two are bound for. */
  final Vec3 goalLvlh = new Vec3();

  /** What thrust that is already commanded will add to the velocity before a new demand acts. */
  final Vec3 pendingLvlh = new Vec3();

  /** Their slots, and the rate at which those drift. */
  final Vec3 slotLvlh = new Vec3();

  final Vec3 slotVelocityLvlh = new Vec3();

  /** How old the news of the other craft is, in s. */
  double age;

  /** How far off the position may be, in m. */
  double doubt;

  /** How far off the velocity may be, in m/s. */
  double velocityDoubt;

  /** Of the formation's orbit, in rad/s; 0 in deep space. */
  double meanMotion;

  /** The share of the relative motion that the Clohessy-Wiltshire equations may get wrong. */
  double modelError;

  /** Whether the other craft's reports are arriving. */
  boolean current;

  /** Whether this comes from the pair's own link, and not from reports. */
  boolean measured;

  /** Whether the other craft has lost touch, and this one must coast as it expects. */
  boolean expectsCoast;

  /** If so, this craft's position and velocity less those of that coast. */
  final Vec3 strayLvlh = new Vec3();

  final Vec3 strayRateLvlh = new Vec3();

  /** Whether the other craft's guard can be counted on to do its half. */
  boolean shared;

  /** The part of the room between the two that this craft may use. */
  double share() {
    return shared ? 0.5 : 1;
  }

  /** Doubt grows without end for a silent craft, and is capped so as not to scatter the rest. */
  double margin(double radius) {
    return Math.min(radius, doubt);
  }

  static Encounter[] forEach(int craft) {
    return Stream.generate(Encounter::new).limit(craft).toArray(Encounter[]::new);
  }
}
