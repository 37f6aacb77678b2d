package dev.skein.gnc.navigation.link.model;

import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Gravity;
import java.util.stream.Stream;

/**
 * The motion of one craft about another over an interval, in inertial axes, on any orbit.
 *
 * <p>The difference of gravity between two points is the gradient at their midpoint times their
 * separation, with an error of third order. So the motion is linear. Its transition is integrated
 * along the midpoint's own orbit by Nystrom's fourth-order method.
 */
final class RelativeMotion {
  private static final double LONGEST_STEP = 5;
  private static final double GRADIENT_BASELINE = 100;

  // Where the responses to a unit along each axis begin.
  private static final int BY_POSITION = 0;
  private static final int BY_VELOCITY = 3;
  private static final int BY_ACCELERATION = 6;

  /** One solution of the linear equation, under an acceleration that changes steadily. */
  private static final class Path {
    final Vec3 position = new Vec3();
    final Vec3 velocity = new Vec3();
    final Vec3 push = new Vec3();
    final Vec3 pushRate = new Vec3();

    Path clear() {
      position.zero();
      velocity.zero();
      push.zero();
      pushRate.zero();
      return this;
    }
  }

  private final Gravity gravity;
  private final Path[] responses = Stream.generate(Path::new).limit(9).toArray(Path[]::new);

  private final Path thrusted = new Path();
  private final Path midpoint = new Path();

  /** At the start, middle and end of a step. */
  private final Mat3[] gradients = {new Mat3(), new Mat3(), new Mat3()};

  private final Vec3[] slopes = {new Vec3(), new Vec3(), new Vec3()};
  private final Vec3 startPosition = new Vec3();
  private final Vec3 startVelocity = new Vec3();
  private final Vec3 above = new Vec3();
  private final Vec3 below = new Vec3();

  RelativeMotion(Gravity gravity) {
    this.gravity = gravity;
  }

  /**
   * Works out an interval from the midpoint's state at its start. Thrust is given by the change of
   * velocity and the displacement that it would cause with no gravity.
   */
  void over(
      double seconds, Vec3 midpointEci, Vec3 midpointVelocityEci, Vec3 deltaV, Vec3 displacement) {
    midpoint.position.set(midpointEci);
    midpoint.velocity.set(midpointVelocityEci);
    for (int axis = 0; axis < 3; axis++) {
      responses[BY_POSITION + axis].clear().position.setAxis(axis, 1);
      responses[BY_VELOCITY + axis].clear().velocity.setAxis(axis, 1);
      responses[BY_ACCELERATION + axis].clear().push.setAxis(axis, 1);
    }
    double square = seconds * seconds;
    thrusted.clear().push.addScaled(6 / square, displacement).addScaled(-2 / seconds, deltaV);
    thrusted
        .pushRate
        .addScaled(6 / square, deltaV)
        .addScaled(-12 / (square * seconds), displacement);
    int steps = (int) Math.ceil(seconds / LONGEST_STEP);
    for (int i = 0; i < steps; i++) {
      step(midpoint, seconds / steps);
      step(thrusted, seconds / steps);
      for (Path response : responses) {
        step(response, seconds / steps);
      }
    }
  }

  /** Moves a relative state over the interval, in place. */
  void move(Vec3 position, Vec3 velocity) {
    startPosition.set(position);
    startVelocity.set(velocity);
    position.set(thrusted.position);
    velocity.set(thrusted.velocity);
    addResponse(BY_POSITION, startPosition, position, velocity);
    addResponse(BY_VELOCITY, startVelocity, position, velocity);
  }

  /** Adds what a steady acceleration does over the interval to a state at its end. */
  void addAcceleration(Vec3 acceleration, Vec3 position, Vec3 velocity) {
    addResponse(BY_ACCELERATION, acceleration, position, velocity);
  }

  private void addResponse(int first, Vec3 cause, Vec3 position, Vec3 velocity) {
    for (int axis = 0; axis < 3; axis++) {
      position.addScaled(cause.get(axis), responses[first + axis].position);
      velocity.addScaled(cause.get(axis), responses[first + axis].velocity);
    }
  }

  private void step(Path path, double h) {
    Vec3 start = accelerate(path, 0, 0, slopes[0].set(path.position));
    slopes[1].set(path.position).addScaled(h / 2, path.velocity).addScaled(h * h / 8, start);
    Vec3 middle = accelerate(path, 1, h / 2, slopes[1]);
    slopes[2].set(path.position).addScaled(h, path.velocity).addScaled(h * h / 2, middle);
    Vec3 end = accelerate(path, 2, h, slopes[2]);
    path.position
        .addScaled(h, path.velocity)
        .addScaled(h * h / 6, start)
        .addScaled(h * h / 3, middle);
    path.velocity.addScaled(h / 6, start).addScaled(2 * h / 3, middle).addScaled(h / 6, end);
    path.push.addScaled(h, path.pushRate);
  }

  /**
   * Turns a position into the acceleration there. The midpoint leaves the gradient for the rest.
   */
  private Vec3 accelerate(Path path, int stage, double time, Vec3 position) {
    if (path != midpoint) {
      return position.transform(gradients[stage]).add(path.push).addScaled(time, path.pushRate);
    }
    for (int axis = 0; axis < 3; axis++) {
      double centre = position.get(axis);
      gravity.acceleration(
          above.set(position).setAxis(axis, centre + GRADIENT_BASELINE / 2), above);
      gravity.acceleration(
          below.set(position).setAxis(axis, centre - GRADIENT_BASELINE / 2), below);
      gradients[stage].row(axis).setDifference(above, below).scale(1 / GRADIENT_BASELINE);
    }
    return gravity.acceleration(position, position);
  }
}
