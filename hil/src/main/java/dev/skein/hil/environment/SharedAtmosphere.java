package dev.skein.hil.environment;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.frames.KinematicTransform;
import org.orekit.frames.StaticTransform;
import org.orekit.models.earth.atmosphere.HarrisPriester;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.ExtendedPositionProvider;

/**
 * Orekit's Harris-Priester atmosphere for all craft of a run. Most of its cost is in turning the
 * Earth and finding the Sun. But the model is the same all round the Earth's axis, and the Sun
 * moves slowly, so both are found only for the middle of each minute.
 */
final class SharedAtmosphere extends HarrisPriester {
  private static final double MINUTE = 60;

  private record Minute(
      double number, Frame frame, Vector3D sunInEarth, StaticTransform toEarth, Vector3D spin) {}

  private final AbsoluteDate epoch;
  private @Nullable Minute latest;

  SharedAtmosphere(ExtendedPositionProvider sun, OneAxisEllipsoid earth, AbsoluteDate epoch) {
    super(sun, earth);
    this.epoch = epoch;
  }

  @Override
  public double getDensity(AbsoluteDate date, Vector3D position, Frame frame) {
    Minute minute = at(date, frame);
    return getDensity(minute.sunInEarth, minute.toEarth.transformPosition(position));
  }

  @Override
  public Vector3D getVelocity(AbsoluteDate date, Vector3D position, Frame frame) {
    return at(date, frame).spin.crossProduct(position);
  }

  private Minute at(AbsoluteDate date, Frame frame) {
    // Rounded up, since each craft in turn asks for the middle and the end of a second.
    double number = Math.ceil(date.durationFrom(epoch) / MINUTE);
    if (latest == null || latest.number != number || !latest.frame.equals(frame)) {
      AbsoluteDate middle = epoch.shiftedBy((number - 0.5) * MINUTE);
      KinematicTransform toEarth = frame.getKinematicTransformTo(getFrame(), middle);
      Vector3D spin = toEarth.getRotation().applyInverseTo(toEarth.getRotationRate());
      latest = new Minute(number, frame, getSunPosition(middle, getFrame()), toEarth, spin);
    }
    return latest;
  }
}
