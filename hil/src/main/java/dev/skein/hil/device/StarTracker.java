package dev.skein.hil.device;

import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.almanac.Sky;
import dev.skein.hil.fault.FaultKind;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
import dev.skein.sensors.attitude.StarTrackerFix;
import dev.skein.sensors.vehicle.StarTrackerSpec;
import org.hipparchus.util.FastMath;

/**
 * Measures the attitude, less well about its boresight, body +x, than across it. The Sun and the
 * Earth can blind it.
 */
final class StarTracker implements Sensor {
  private final Carrier craft;
  private final CycleRate rate;
  private final StarTrackerSpec spec;
  private final Vector sunEci = new Vector();
  private final Vector sigmaBody;
  private final Noise noise;
  private final StarTrackerFix fix = new StarTrackerFix();
  private final Vector errorBody = new Vector();
  private final Quaternion error = new Quaternion();
  private final Quaternion measured = new Quaternion();

  StarTracker(Carrier craft, CycleRate rate) {
    this.rate = rate;
    this.craft = craft;
    spec = craft.vehicle().starTracker();
    sigmaBody = Vector.of(spec.boresightSigma(), spec.crossSigma(), spec.crossSigma());
    noise = craft.noise("star-tracker");
  }

  @Override
  public void sense(long cycle, FrameWriter frame) {
    if (cycle % spec.period() != 0) {
      return;
    }
    measured.set(craft.truth().body().attitude());
    if (noise.blur(errorBody.clear(), sigmaBody).length() > 0) {
      measured.times(error.setTurn(errorBody));
    }
    if (!craft.faults().has(FaultKind.STAR_TRACKER_OUTAGE, cycle) && !isBlinded(rate.time(cycle))) {
      measured.into(fix.bodyToEci);
      frame.add(StarTrackerFix.KIND, fix);
    }
  }

  private boolean isBlinded(double time) {
    Sky sky = craft.truth().sky();
    Vector position = craft.truth().orbit().positionEci();
    Vector boresight = craft.truth().body().bodyToEci().i;
    if (spec.earthExclusion() > 0 && sky.aboveLimb(position, boresight) < spec.earthExclusion()) {
      return true;
    }
    return spec.sunExclusion() > 0
        && sky.towardSun(time, position, sunEci).dot(boresight) > FastMath.cos(spec.sunExclusion())
        && sky.aboveLimb(position, sunEci) > 0;
  }
}
