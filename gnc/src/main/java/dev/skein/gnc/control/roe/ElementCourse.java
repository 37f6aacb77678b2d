package dev.skein.gnc.control.roe;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.guidance.fuel.Course;

/** A move in elements, as the least-fuel solver sees it. */
final class ElementCourse implements Course {
  /** What the craft does if the move has no burns. */
  final Coast coast = new Coast();

  private final RelativeElements work = new RelativeElements();
  private final RelativeElements unforced = new RelativeElements();
  private final Vec3 impulse = new Vec3();
  private double end;

  /** Ends the move at a time, and writes and returns the change that puts it on a slot then. */
  double[] aim(SlotOrbit slot, double arrival, double[] change) {
    end = arrival;
    return work.zero().subtract(slot.error(coast, arrival, unforced)).toArray(change);
  }

  @Override
  public void at(double time, double[] effect) {
    for (int axis = 0; axis < 3; axis++) {
      coast.response(time, impulse.zero().setAxis(axis, 1), end, work);
      for (int row = 0; row < SIZE; row++) {
        effect[3 * row + axis] = work.get(row);
      }
    }
  }

  @Override
  public Vec3 position(double time, double[] change, Vec3 result) {
    coast.drift.advance(work.set(change), time - end).addScaled(1, coast.at(time, unforced));
    return work.position(coast.latitudeAt(time), result);
  }
}
