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
import org.orekit.utils.PVCoordinates;

/**
 * Harris-Priester for all craft of a run, with Orekit's own results. Most of its cost is in turning
 * the Earth and finding the Sun, which is done here once for each date and not once for each craft.
 */
final class SharedAtmosphere extends HarrisPriester {
  private record Moment(
      AbsoluteDate date,
      Frame frame,
      Vector3D sunInEarth,
      StaticTransform toEarth,
      KinematicTransform fromEarth,
      StaticTransform fromEarthInverse) {}

  /** Each craft in turn asks for the middle and the end of a second. */
  private final @Nullable Moment[] recent = new Moment[2];

  private int oldest;

  SharedAtmosphere(ExtendedPositionProvider sun, OneAxisEllipsoid earth) {
    super(sun, earth);
  }

  @Override
  public double getDensity(AbsoluteDate date, Vector3D position, Frame frame) {
    Moment moment = at(date, frame);
    return getDensity(moment.sunInEarth, moment.toEarth.transformPosition(position));
  }

  @Override
  public Vector3D getVelocity(AbsoluteDate date, Vector3D position, Frame frame) {
    Moment moment = at(date, frame);
    Vector3D inEarth = moment.fromEarthInverse.transformPosition(position);
    return moment
        .fromEarth
        .transformOnlyPV(new PVCoordinates(inEarth, Vector3D.ZERO))
        .getVelocity();
  }

  private Moment at(AbsoluteDate date, Frame frame) {
    for (Moment moment : recent) {
      if (moment != null && moment.date.equals(date) && moment.frame.equals(frame)) {
        return moment;
      }
    }
    Vector3D sun = getSunPosition(date, getFrame());
    StaticTransform toEarth = frame.getStaticTransformTo(getFrame(), date);
    KinematicTransform fromEarth = getFrame().getKinematicTransformTo(frame, date);
    Moment moment = new Moment(date, frame, sun, toEarth, fromEarth, fromEarth.getStaticInverse());
    recent[oldest] = moment;
    oldest = (oldest + 1) % recent.length;
    return moment;
  }
}
