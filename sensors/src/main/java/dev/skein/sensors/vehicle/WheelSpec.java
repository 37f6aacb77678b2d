package dev.skein.sensors.vehicle;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The reaction wheels. By default they are a pyramid about body z, in which units 0 to 3 spin about
 * (1, 1, 1), (-1, 1, 1), (-1, -1, 1) and (1, -1, 1).
 *
 * @param maxTorque of each motor: enough for the vehicle's limit about all three axes at once
 * @param maxMomentum of each wheel; infinite if there is no speed limit
 * @param friction the Coulomb torque on each wheel
 * @param axes unit vectors in body axes, which must not be changed
 */
public record WheelSpec(double maxTorque, double maxMomentum, double friction, List<Vec3> axes) {
  /** Of the default pyramid. */
  public static final int COUNT = 4;

  private static final int MOST = 16;

  @Internal
  public static final Key<List<Vec3>> AXES =
      Key.of(
          "axes",
          Structure.DIRECTION
              .list(3, MOST)
              .where(
                  WheelSpec::span,
                  "lie in one plane, so no wheel turns the body across it; tilt one out of it"),
          "Each wheel's spin axis, of any length. A pyramid of four by default.");

  private static final Key<Double> MOMENTUM =
      Key.of("max_momentum_nms", Type.POSITIVE, "What each wheel can store.").byDefault(1.5);
  private static final Key<Double> FRICTION =
      Key.of("friction_nm", Type.NON_NEGATIVE, "Each wheel's friction torque.").byDefault(0.001);
  static final Keys KEYS = Keys.of(MOMENTUM, FRICTION, AXES);

  public WheelSpec {
    axes = List.copyOf(axes);
  }

  /** The default pyramid. */
  public WheelSpec(double maxTorque, double maxMomentum, double friction) {
    this(maxTorque, maxMomentum, friction, pyramid());
  }

  @Internal
  public static List<Vec3> pyramid() {
    return List.of(
        new Vec3(1, 1, 1).normalize(),
        new Vec3(-1, 1, 1).normalize(),
        new Vec3(-1, -1, 1).normalize(),
        new Vec3(1, -1, 1).normalize());
  }

  public int count() {
    return axes.size();
  }

  @Internal
  public boolean isPyramid() {
    List<Vec3> pyramid = pyramid();
    return count() == COUNT
        && IntStream.range(0, COUNT).allMatch(i -> axes.get(i).distance(pyramid.get(i)) == 0);
  }

  static WheelSpec read(Section section, boolean ideal, double maxBodyTorque) {
    List<Vec3> axes = section.find(AXES).orElseGet(WheelSpec::pyramid);
    double maxTorque =
        section.has(AXES)
            ? maxBodyTorque * new WheelArray(axes).largestShare()
            : maxBodyTorque * 3 * Math.sqrt(3) / COUNT;
    return ideal
        ? new WheelSpec(maxTorque, Double.POSITIVE_INFINITY, 0, axes)
        : new WheelSpec(maxTorque, section.get(MOMENTUM), section.get(FRICTION), axes);
  }

  private static boolean span(List<Vec3> axes) {
    WheelArray wheels = new WheelArray(axes);
    return wheels.spans(wheels.all());
  }
}
