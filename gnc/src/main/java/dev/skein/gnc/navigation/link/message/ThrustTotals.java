package dev.skein.gnc.navigation.link.message;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;

/** A craft's thrust, summed since it booted. Any two totals give all that happened between them. */
@Internal
public final class ThrustTotals {
  public long bootCycle = -1;
  public final Vec3 deltaVEci = new Vec3();

  /** The integral of the change of velocity. */
  public final Vec3 displacementEci = new Vec3();

  /** The sum over all units, which sizes their errors. */
  public double grossDeltaV;

  /** The change of velocity that may have gone unrecorded. */
  public double doubtedDeltaV;

  void layout(Fields fields) {
    bootCycle = fields.i64("bootCycle", bootCycle);
    fields.vector("deltaVEci", "m/s", deltaVEci);
    fields.vector("displacementEci", "m", displacementEci);
    grossDeltaV = fields.real("grossDeltaV", "m/s", grossDeltaV);
    doubtedDeltaV = fields.real("doubtedDeltaV", "m/s", doubtedDeltaV);
  }

  public void set(ThrustTotals other) {
    bootCycle = other.bootCycle;
    deltaVEci.set(other.deltaVEci);
    displacementEci.set(other.displacementEci);
    grossDeltaV = other.grossDeltaV;
    doubtedDeltaV = other.doubtedDeltaV;
  }

  /** Becomes what happened in the time from one total to another. A reboot restarts the count. */
  public void setBetween(ThrustTotals earlier, ThrustTotals later, double seconds) {
    set(later);
    if (earlier.bootCycle == later.bootCycle) {
      deltaVEci.subtract(earlier.deltaVEci);
      displacementEci.subtract(earlier.displacementEci).addScaled(-seconds, earlier.deltaVEci);
      grossDeltaV -= earlier.grossDeltaV;
      doubtedDeltaV -= earlier.doubtedDeltaV;
    }
  }
}
