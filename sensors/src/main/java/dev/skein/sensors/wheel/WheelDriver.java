package dev.skein.sensors.wheel;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.time.DelayLine;
import dev.skein.sensors.driver.SaturationWatch;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.Arrays;

/** Turns the torque asked of the wheels into motor torques, and says what they cannot give. */
public final class WheelDriver extends Component {
  public final Input<WheelRequest> request = input("request", WheelRequest::new);
  public final Input<WheelReadings> readings;
  public final Input<WheelHealth> health = input("health", WheelHealth::new);

  /** The torques that act from the next cycle, however long ago they were sent. */
  public final Output<WheelCommand> commanded;

  public final Output<Vec3> shortfallBody;

  private final PacketOutput<WheelCommand> command;
  private final Channel torque = channel("torque", "N m", "The motors' reaction on the body");
  private final SaturationWatch saturation =
      new SaturationWatch(
          info("wheels-saturated", "The demand exceeds the wheels' torque or speed"));

  private final WheelAllocator allocator;
  private final Vec3 reactionBody = new Vec3();
  private final DelayLine<double[]> pending;

  public WheelDriver(VehicleSpec vehicle, CycleRate rate) {
    int count = vehicle.wheels().count();
    commanded = output("commanded", () -> new WheelCommand(count));
    shortfallBody = output("shortfall", Vec3::new);
    readings = input("readings", () -> new WheelReadings(count));
    command = send(WheelCommand.kind(count));
    allocator = new WheelAllocator(vehicle, rate);
    pending = new DelayLine<>(rate.delayCycles(), () -> new double[count]);
  }

  @Override
  protected void step(Cycle cycle) {
    drive(cycle, pending.write(cycle.number() + cycle.rate().delayCycles()));
    double[] next = pending.read(cycle.number() + 1);
    if (next == null) {
      Arrays.fill(commanded.write().torques, 0);
    } else {
      System.arraycopy(next, 0, commanded.write().torques, 0, next.length);
    }
  }

  private void drive(Cycle cycle, double[] torques) {
    if (!request.isFresh() || !request.latest().enabled) {
      allocator.switchOff();
      Arrays.fill(torques, 0);
      shortfallBody.write().zero();
      torque.set(0);
      return;
    }
    Vec3 askedBody = request.latest().torqueBody;
    if (!allocator.allocate(askedBody, readings.latest().momenta, health.latest(), torques)) {
      saturation.hit(cycle);
    }

    shortfallBody.write().setDifference(askedBody, allocator.reactionBody(reactionBody));
    torque.set(reactionBody.norm());
    System.arraycopy(torques, 0, command.packet().torques, 0, torques.length);
    command.send();
  }
}
