package dev.skein.hil.device;

import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.dynamics.Loads;
import dev.skein.hil.external.DevicePort;
import dev.skein.hil.fault.Fault;
import dev.skein.hil.fault.FaultKind;
import dev.skein.hil.fault.Faults;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
import dev.skein.sensors.thruster.ThrusterCommand;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The on/off thrusters with their latch valves, each with its own error of size and direction. */
final class Thrusters {
  private static final double STANDARD_GRAVITY = 9.80665;

  /** Allows for rounding in a commanded on-time, in seconds. */
  private static final double SLACK = 1e-9;

  /** Of the mass. */
  private static final double ROUNDING = 1e-9;

  private final Carrier craft;
  private final ThrusterSpec spec;
  private final double period;
  private final Vector[] forceBody;
  private final Vector[] torqueBody;
  private final double[] massFlow;
  private final double[] onTimes;
  private final Vector impulseBody = new Vector();
  private final ThrusterCommand idle;
  private final RealUnits<ThrusterCommand> real;
  private ThrusterCommand asked;
  private int shutValves;
  private double peakForce;
  private boolean drained;

  Thrusters(Carrier craft, CycleRate rate) {
    this.craft = craft;
    spec = craft.vehicle().thrusters();
    period = rate.period();
    int count = spec.count();
    forceBody = new Vector[count];
    torqueBody = new Vector[count];
    massFlow = new double[count];
    onTimes = new double[count];
    idle = new ThrusterCommand(count);
    real = new RealUnits<>(ThrusterCommand.KIND, () -> new ThrusterCommand(count));
    asked = idle;
    Noise build = craft.noise("thrusters");
    for (int unit = 0; unit < spec.count(); unit++) {
      Thruster drawn = spec.units().get(unit);
      Vector along = Vector.of(drawn.direction());
      Vector tilt = build.blur(new Vector(), spec.alignmentSigma()).cross(along);
      double thrust = drawn.thrust() * Math.max(0, 1 + build.normal(spec.scaleSigma()));
      forceBody[unit] = along.plus(tilt).toUnit().times(thrust);
      torqueBody[unit] = Vector.of(drawn.position()).cross(forceBody[unit]);
      massFlow[unit] = thrust / (spec.specificImpulse() * STANDARD_GRAVITY);
    }
  }

  void attach(DevicePort port) {
    real.add(port);
  }

  /** A craft that starts with an empty tank has not run out until it tries to fire. */
  boolean isOutOfPropellant() {
    return drained && propellant() <= ROUNDING * craft.truth().mass();
  }

  private double propellant() {
    return craft.truth().mass() - craft.vehicle().structure().dryMass();
  }

  /**
   * Takes a cycle's command, and tells the real units. With none, the valves stay and none fires.
   */
  void command(long cycle, @Nullable ThrusterCommand command) {
    idle.shutValves = shutValves;
    asked = command == null ? idle : command;
    shutValves = asked.shutValves;
    real.ask(cycle, ThrusterCommand.KIND, asked);
  }

  /** Settles what each unit does in the cycle last commanded. */
  void begin(long cycle) {
    real.await(last -> Arrays.fill(last.onTimes, 0));
    Faults faults = craft.faults();
    boolean fed = !drained && !faults.has(FaultKind.ACTUATORS_OFF, cycle);
    impulseBody.clear();
    double needed = 0;
    for (int unit = 0; unit < onTimes.length; unit++) {
      ThrusterCommand realPulses = real.answerOf(unit);
      double onTime =
          realPulses != null
              ? Math.max(0, Math.min(period, realPulses.onTimes[unit]))
              : pulse(asked.onTimes[unit], onTimes[unit]);
      if (faults.has(FaultKind.THRUSTER_STUCK_OPEN, cycle, unit, Fault.ANY)) {
        onTime = period;
      }
      boolean shut = (shutValves >> unit & 1) == 1;
      boolean dead = faults.has(FaultKind.THRUSTER_DEAD, cycle, unit, Fault.ANY);
      onTimes[unit] = fed && !shut && !dead ? onTime : 0;
      if (onTimes[unit] > 0) {
        impulseBody.plus(onTimes[unit], forceBody[unit]);
        needed += onTimes[unit] * massFlow[unit];
      }
    }
    double share = 1;
    if (needed > 0 && needed >= propellant()) {
      // The last pulses share what is left.
      share = Math.max(0, propellant()) / needed;
      drained = true;
      for (int unit = 0; unit < onTimes.length; unit++) {
        onTimes[unit] *= share;
      }
    }
    peakForce = Math.max(peakForce, share * impulseBody.length() / period);
  }

  double takePeakForce() {
    double peak = peakForce;
    peakForce = 0;
    return peak;
  }

  /** See {@link Actuators#loadsFrom}. */
  double loadsFrom(double moment, Loads loads) {
    loads.forceBody.clear();
    loads.torqueBody.clear();
    loads.massFlow = 0;
    double until = period;
    for (int unit = 0; unit < onTimes.length; unit++) {
      double end = spec.pulsed() ? onTimes[unit] : period;
      if (onTimes[unit] > 0 && end > moment) {
        double level = spec.pulsed() ? 1 : onTimes[unit] / period;
        loads.forceBody.plus(level, forceBody[unit]);
        loads.torqueBody.plus(level, torqueBody[unit]);
        loads.massFlow += level * massFlow[unit];
        until = Math.min(until, end);
      }
    }
    return until;
  }

  /** A valve does not open for less than the least pulse, but one that is open can close sooner. */
  private double pulse(double asked, double before) {
    if (asked <= 0) {
      return 0;
    }
    if (asked >= period - SLACK) {
      return period;
    }
    return before == period || asked >= spec.leastPulse() - SLACK ? asked : 0;
  }
}
