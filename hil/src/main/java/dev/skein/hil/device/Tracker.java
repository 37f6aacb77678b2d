package dev.skein.hil.device;

import dev.skein.fsw.packet.FrameWriter;
import dev.skein.hil.fault.FaultKind;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
import dev.skein.sensors.formation.NavigationSettings;
import dev.skein.sensors.position.TrackerFix;

/** Outside metrology: a craft's own state in the formation frame. Only position has noise. */
final class Tracker implements Sensor {
  private final Carrier craft;
  private final NavigationSettings settings;
  private final Vector sigma;
  private final Noise noise;
  private final TrackerFix fix = new TrackerFix();
  private final Vector position = new Vector();

  Tracker(Carrier craft, NavigationSettings settings, Vector sigma) {
    this.craft = craft;
    this.settings = settings;
    this.sigma = sigma;
    noise = craft.noise("tracker");
  }

  @Override
  public void sense(long cycle, FrameWriter frame) {
    if (cycle % settings.period() != 0) {
      return;
    }
    noise.blur(position.set(craft.truth().positionLvlh()), sigma).into(fix.positionLvlh);
    if (settings.measuresVelocity()) {
      craft.truth().velocityLvlh().into(fix.velocityLvlh);
    }
    if (!craft.faults().has(FaultKind.TRACKER_OUTAGE, cycle)) {
      frame.add(TrackerFix.KIND, fix);
    }
  }
}
