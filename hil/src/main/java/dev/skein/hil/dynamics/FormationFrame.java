package dev.skein.hil.dynamics;

import dev.skein.fsw.api.Internal;
import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Vector;

/** The true formation frame: LVLH about an origin, or the inertial frame itself in deep space. */
public final class FormationFrame {
  private final Vector originPosition = new Vector();
  private final Vector originVelocity = new Vector();
  private final Matrix toEci = new Matrix();
  private final Vector rate = new Vector();
  private final Vector work = new Vector();

  FormationFrame() {}

  /** Read it only. */
  public Matrix toEci() {
    return toEci;
  }

  /** Read it only. */
  @Internal
  public Vector originEci() {
    return originPosition;
  }

  /** Read it only. */
  @Internal
  public Vector originVelocityEci() {
    return originVelocity;
  }

  void follow(Trajectory origin) {
    originPosition.set(origin.positionEci());
    originVelocity.set(origin.velocityEci());
    double radius = originPosition.length();
    double momentum = toEci.k.set(originPosition).cross(originVelocity).length();
    toEci.k.times(1 / momentum);
    toEci.i.set(originPosition).times(1 / radius);
    toEci.j.set(toEci.k).cross(toEci.i);
    // A pull out of the plane rolls the frame about its radial axis.
    double roll = radius * origin.naturalAcceleration(work).dot(toEci.k) / momentum;
    rate.set(roll, 0, momentum / (radius * radius));
  }

  Vector rateEci() {
    return rate.copy().apply(toEci);
  }

  /** Writes a trajectory's position, and its velocity as seen in this frame. */
  void observe(Trajectory path, Vector position, Vector velocity) {
    position.set(path.positionEci()).minus(originPosition).applyTransposed(toEci);
    velocity.set(path.velocityEci()).minus(originVelocity).applyTransposed(toEci);
    velocity.minus(work.set(rate).cross(position));
  }

  Vector positionEci(Vector position) {
    return position.copy().apply(toEci).plus(originPosition);
  }

  Vector velocityEci(Vector position, Vector velocity) {
    return rate.copy().cross(position).plus(velocity).apply(toEci).plus(originVelocity);
  }
}
