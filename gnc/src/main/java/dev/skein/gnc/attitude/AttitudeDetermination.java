package dev.skein.gnc.attitude;

import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Topology;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.Signals;
import dev.skein.sensors.attitude.GyroDriver;
import dev.skein.sensors.attitude.StarTrackerDriver;
import dev.skein.sensors.vehicle.VehicleSpec;

/**
 * The part of a flight computer that knows which way the craft points.
 *
 * @deprecated a flight computer is wired in {@code gnc.computer.FlightTopology}
 */
@Deprecated
public final class AttitudeDetermination {
  private final StarTrackerDriver starTracker;
  private final GyroDriver gyro;
  private final AttitudeEstimator estimator;

  public AttitudeDetermination(Craft craft, Groups groups) {
    VehicleSpec vehicle = craft.vehicle();
    starTracker = groups.sensing().add(new StarTrackerDriver(vehicle.starTracker(), craft.rate()));
    gyro = groups.sensing().add(new GyroDriver(craft.rate()));
    estimator =
        groups
            .estimation()
            .add("attitudeEstimator", new GyroStellarEstimator(vehicle, craft.rate()));
  }

  public Output<AttitudeEstimate> attitude() {
    return estimator.estimate;
  }

  public void connect(Topology.Builder topology, Signals signals) {
    topology
        .connect(signals.isolation(), starTracker.isolation)
        .connect(signals.isolation(), gyro.isolation)
        .connect(starTracker.sample, estimator.fix)
        .connect(gyro.sample, estimator.gyro)
        .connectDelayed(signals.thrust(), estimator.thrust);
  }
}
