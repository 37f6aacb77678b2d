package dev.skein.gnc.actuation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.time.CycleRate;
import dev.skein.sensors.driver.Isolation;
import dev.skein.sensors.vehicle.Device;
import dev.skein.sensors.vehicle.WheelSpec;
import dev.skein.sensors.wheel.WheelCommand;
import dev.skein.sensors.wheel.WheelHealth;
import dev.skein.sensors.wheel.WheelReadings;

/**
 * Says which wheels may be used. If all fall silent together, the fault is in their supply: none is
 * given up, so that control returns with the power.
 */
@Internal
public final class WheelMonitor extends Component {
  public final Input<Isolation> isolation = input("isolation", Isolation::new);
  public final Input<WheelReadings> readings;
  public final Input<WheelCommand> commanded;
  public final Output<WheelHealth> health = output("health", WheelHealth::new);

  private final Channel usableWheels = channel("usable", "", "Wheels neither dead nor isolated");
  private final Event dead = error("wheel-dead", "Wheel {0} gives no torque; flying without it");
  private final Event restored = info("wheel-restored", "Wheel {0} answers again");
  private final Event off = error("actuators-off", "No wheel answers; the actuators have no power");
  private final Event on = info("actuators-restored", "The actuators answer again");

  private final Retained failed = retainedNumber("failed", 0);

  private final WheelDiagnosis diagnosis;
  private final double[] actedTorques;
  private final double[] lastMomenta;
  private final Continuity continuity;
  private int deadWheels;
  private boolean unpowered;

  public WheelMonitor(WheelSpec spec, CycleRate rate) {
    readings = input("readings", () -> new WheelReadings(spec.count()));
    commanded = input("commanded", () -> new WheelCommand(spec.count()));
    actedTorques = new double[spec.count()];
    lastMomenta = new double[spec.count()];
    diagnosis = new WheelDiagnosis(spec, rate);
    continuity = new Continuity(rate);
    onRestart(
        () -> {
          deadWheels = (int) failed.get();
          diagnosis.assumeSilent(deadWheels);
        });
  }

  @Override
  protected void step(Cycle cycle) {
    int available = ((1 << lastMomenta.length) - 1) & ~isolation.latest().units(Device.WHEELS);
    double[] momenta = readings.latest().momenta;
    WheelHealth result = health.write();
    int unheeding =
        continuity.advance(cycle.number(), readings.isFresh())
            ? diagnosis.observe(actedTorques, lastMomenta, momenta, available & ~deadWheels)
            : 0;
    result.commandLost = unheeding > 1;
    result.commandInDoubt = unheeding == 1;
    System.arraycopy(momenta, 0, lastMomenta, 0, lastMomenta.length);
    System.arraycopy(commanded.latest().torques, 0, actedTorques, 0, lastMomenta.length);

    diagnosis.advance(available, result);
    judge(diagnosis.silent(), available);
    failed.set(deadWheels);
    result.usable = available & ~deadWheels;
    result.unpowered = unpowered;
    usableWheels.set(Integer.bitCount(result.usable));
  }

  private void judge(int silent, int available) {
    boolean allSilent = (available & ~silent) == 0 && Integer.bitCount(available & ~deadWheels) > 1;
    if (allSilent != unpowered) {
      unpowered = allSilent;
      (unpowered ? off : on).raise();
    }
    if (!unpowered) {
      for (int changed = (silent ^ deadWheels) & available; changed != 0; changed &= changed - 1) {
        int unit = Integer.numberOfTrailingZeros(changed);
        deadWheels ^= 1 << unit;
        ((silent & (1 << unit)) != 0 ? dead : restored).raise(unit);
      }
    }
  }
}
