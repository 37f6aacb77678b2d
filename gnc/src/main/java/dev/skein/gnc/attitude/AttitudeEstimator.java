package dev.skein.gnc.attitude;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Topology;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.Signals;
import dev.skein.sensors.attitude.GyroSample;
import dev.skein.sensors.attitude.StarTrackerFix;
import dev.skein.sensors.thruster.CommandedThrust;

/**
 * The component that says which way the craft points. The computer wires the ports declared here.
 * It runs in every cycle, in the estimation group, and may {@code receive} packets of its own.
 */
public abstract class AttitudeEstimator extends Component {
  /** Fresh only in a cycle that brought a fix. */
  public final Input<StarTrackerFix> fix = input("fix", StarTrackerFix::new);

  /** Fresh only in a cycle that brought a sample. */
  public final Input<GyroSample> gyro = input("gyro", GyroSample::new);

  /** What the cycle before commanded, which acts from now to the next cycle. */
  public final Input<CommandedThrust> thrust = input("thrust", CommandedThrust::new);

  public final Output<AttitudeEstimate> estimate = output("estimate", AttitudeEstimate::new);

  /**
   * Writes the attitude and rate at this cycle's time, and whether they are valid. The result keeps
   * its contents from the cycle before. The link filters and the thruster monitor weigh the
   * estimate by its covariances, and take zero to mean exact.
   */
  protected abstract void estimate(Cycle cycle, AttitudeEstimate result);

  /** Wires any further inputs that a subclass declares. */
  public void connect(Topology.Builder topology, Signals signals) {}

  @Override
  protected final void step(Cycle cycle) {
    estimate(cycle, estimate.write());
  }
}
