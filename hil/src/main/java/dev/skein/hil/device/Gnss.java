package dev.skein.hil.device;

import dev.skein.fsw.packet.FrameWriter;
import dev.skein.hil.dynamics.Trajectory;
import dev.skein.hil.fault.FaultKind;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
import dev.skein.sensors.position.GnssFix;
import dev.skein.sensors.vehicle.GnssSpec;

/** Measures the inertial state, with white errors. */
final class Gnss implements Sensor {
  private final Carrier craft;
  private final GnssSpec spec;
  private final Noise noise;
  private final GnssFix fix = new GnssFix();
  private final Vector work = new Vector();

  Gnss(Carrier craft) {
    this.craft = craft;
    spec = craft.vehicle().gnss();
    noise = craft.noise("gnss");
  }

  @Override
  public void sense(long cycle, FrameWriter frame) {
    if (cycle % spec.period() != 0) {
      return;
    }
    Trajectory orbit = craft.truth().orbit();
    noise.blur(work.set(orbit.positionEci()), spec.positionSigma()).into(fix.positionEci);
    noise.blur(work.set(orbit.velocityEci()), spec.velocitySigma()).into(fix.velocityEci);
    if (!craft.faults().has(FaultKind.GNSS_OUTAGE, cycle)) {
      frame.add(GnssFix.KIND, fix);
    }
  }
}
