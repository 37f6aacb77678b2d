package dev.skein.hil.device;

import dev.skein.fsw.packet.FrameWriter;
import dev.skein.hil.fault.FaultKind;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
import dev.skein.sensors.attitude.StarTrackerFix;
import dev.skein.sensors.vehicle.StarTrackerSpec;

/** Measures the attitude, less well about its boresight, body +x, than across it. */
final class StarTracker implements Sensor {
  private final Carrier craft;
  private final int period;
  private final Vector sigmaBody;
  private final Noise noise;
  private final StarTrackerFix fix = new StarTrackerFix();
  private final Vector errorBody = new Vector();
  private final Quaternion error = new Quaternion();
  private final Quaternion measured = new Quaternion();

  StarTracker(Carrier craft) {
    this.craft = craft;
    StarTrackerSpec spec = craft.vehicle().starTracker();
    period = spec.period();
    sigmaBody = Vector.of(spec.boresightSigma(), spec.crossSigma(), spec.crossSigma());
    noise = craft.noise("star-tracker");
  }

  @Override
  public void sense(long cycle, FrameWriter frame) {
    if (cycle % period != 0) {
      return;
    }
    measured.set(craft.truth().body().attitude());
    if (noise.blur(errorBody.clear(), sigmaBody).length() > 0) {
      measured.times(error.setTurn(errorBody));
    }
    if (!craft.faults().has(FaultKind.STAR_TRACKER_OUTAGE, cycle)) {
      measured.into(fix.bodyToEci);
      frame.add(StarTrackerFix.KIND, fix);
    }
  }
}
