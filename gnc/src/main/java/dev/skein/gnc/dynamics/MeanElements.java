package dev.skein.gnc.dynamics;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Trig;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.elements.ElementDrift;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.signal.FormationFrame;

/** Turns states in the formation frame into mean elements relative to the frame's origin. */
@Internal
public final class MeanElements {
  private final MeanOrbit origin;
  private final MeanOrbit deputy;
  private final ElementDrift drift = new ElementDrift();
  private final Vec3 positionEci = new Vec3();
  private final Vec3 velocityEci = new Vec3();

  public MeanElements(Gravity gravity) {
    origin = new MeanOrbit(gravity);
    deputy = new MeanOrbit(gravity);
  }

  /** Takes the origin's orbit from a valid frame. Call it first in each cycle that converts. */
  public void follow(FormationFrame frame) {
    origin.set(frame.positionEci, frame.velocityEci).drift(drift);
  }

  /** Read it only. */
  public MeanOrbit origin() {
    return origin;
  }

  /** Read it only. */
  public ElementDrift drift() {
    return drift;
  }

  /** Writes the elements of a state in the frame last followed, and returns them. */
  public RelativeElements convert(
      FormationFrame frame, Vec3 positionLvlh, Vec3 velocityLvlh, RelativeElements result) {
    positionEci.set(positionLvlh).rotate(frame.lvlhToEci).add(frame.positionEci);
    velocityEci.set(velocityLvlh).addCross(1, frame.rateLvlh, positionLvlh);
    deputy.set(positionEci, velocityEci.rotate(frame.lvlhToEci).add(frame.velocityEci));
    double a = origin.semiMajorAxis();
    double node = wrap(deputy.node() - origin.node());
    return result.set(
        deputy.semiMajorAxis() - a,
        a * (wrap(deputy.latitude() - origin.latitude()) + node * Trig.cos(origin.inclination())),
        a * (deputy.ex() - origin.ex()),
        a * (deputy.ey() - origin.ey()),
        a * (deputy.inclination() - origin.inclination()),
        a * node * Trig.sin(origin.inclination()));
  }

  private static double wrap(double angle) {
    return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
  }
}
