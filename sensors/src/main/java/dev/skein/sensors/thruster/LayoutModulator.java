package dev.skein.sensors.thruster;

import dev.skein.fsw.math.Vec3;
import dev.skein.sensors.allocation.ThrustAllocator;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;

/**
 * Pulses for any layout, with the least propellant. An on-time that is less than the least pulse is
 * carried as the impulse that it would have given, so that opposite remainders cancel unfired.
 */
final class LayoutModulator implements Modulator {
  private static final double WHOLE = 1 - 1e-9;

  private final PulseSchedule schedule;
  private final double period;
  private final ThrustAllocator allocator;
  private final Vec3[] forces;
  private final Vec3[] torques;
  private final double[] longest;

  // In N s, and in N m s.
  private final Vec3 owedBurn = new Vec3();
  private final Vec3 owedPush = new Vec3();
  private final Vec3 owedTurn = new Vec3();
  private final Vec3 unbalanced = new Vec3();
  private int excluded;
  private boolean balances;

  LayoutModulator(ThrusterSpec spec, double period, PulseSchedule schedule) {
    this.schedule = schedule;
    this.period = period;
    allocator = spec.allocator();
    forces = spec.units().stream().map(Thruster::force).toArray(Vec3[]::new);
    torques = spec.units().stream().map(Thruster::torque).toArray(Vec3[]::new);
    longest = new double[spec.count()];
    balances = allocator.pushesEveryWay(0, 0);
  }

  @Override
  public void addBurn(Vec3 impulseBody) {
    owedBurn.add(impulseBody);
  }

  @Override
  public void dropBurn() {
    owedBurn.zero();
  }

  @Override
  public void reset() {
    owedBurn.zero();
    owedPush.zero();
    owedTurn.zero();
    unbalanced.zero();
    schedule.cancel();
  }

  @Override
  public boolean modulate(Vec3 forceBody, Vec3 torqueBody, int excludedUnits, double wheelTorque) {
    if (excludedUnits != excluded) {
      excluded = excludedUnits;
      balances = allocator.pushesEveryWay(excluded, 0);
    }
    boolean turning = torqueBody.maxAbs() > 0;
    if (!balances && !turning) {
      // The wheels have taken it.
      owedTurn.zero();
    }
    if (owedBurn.maxAbs() > 0) {
      // A burn's remainder is part of it, and must outlast saturation with it.
      owedBurn.add(owedPush);
      owedPush.zero();
    }
    owedPush.addScaled(period, forceBody).add(owedBurn);
    owedTurn.addScaled(period, torqueBody);
    unbalanced.set(torqueBody).negate();
    if (owedPush.maxAbs() == 0 && owedTurn.maxAbs() == 0) {
      return true;
    }
    for (int unit = 0; unit < longest.length; unit++) {
      longest[unit] = (excluded >> unit & 1) == 0 ? Math.max(0, schedule.room(1 << unit)) : 0;
    }
    allocator.solve(owedPush, owedTurn, longest, balances ? 0 : wheelTorque * period);
    boolean pushed = allocator.pushShare() > WHOLE;
    owedBurn.scale(pushed ? 0 : 1 - allocator.pushShare());
    book();
    return (pushed || forceBody.maxAbs() == 0) && (!turning || allocator.turnShare() > WHOLE);
  }

  @Override
  public void unbalancedTorque(Vec3 result) {
    result.set(unbalanced);
  }

  /** Only what the least pulse held back stays owed. More is saturation, and would wind up. */
  private void book() {
    owedPush.zero();
    owedTurn.zero();
    for (int unit = 0; unit < longest.length; unit++) {
      double onTime = allocator.onTime(unit);
      if (schedule.accepts(unit, onTime)) {
        schedule.add(1 << unit, onTime);
        unbalanced.addScaled(onTime / period, torques[unit]);
      } else if (onTime > schedule.rounding()) {
        owedPush.addScaled(onTime, forces[unit]);
        owedTurn.addScaled(onTime, torques[unit]);
      }
    }
  }
}
