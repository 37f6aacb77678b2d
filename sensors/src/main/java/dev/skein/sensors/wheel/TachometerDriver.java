package dev.skein.sensors.wheel;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.sensors.vehicle.WheelSpec;
import java.util.Arrays;

/** Gives each wheel's momentum. Its output is fresh only in a cycle that brought a reading. */
public final class TachometerDriver extends Component {
  public final Output<WheelReadings> readings;

  private final QueuedInput<WheelReadings> packets;
  private final Channel[] momenta;

  private final Event implausible =
      warning("implausible", "Dropped a reading that cannot be right")
          .because("a wheel holds {0} N m s, and the most is {1}");
  private final WheelSpec spec;

  public TachometerDriver(WheelSpec spec) {
    this.spec = spec;
    readings = output("readings", () -> new WheelReadings(spec.count()));
    packets = receive(WheelReadings.kind(spec.count()), 2);
    momenta = new Channel[spec.count()];
    Arrays.setAll(momenta, unit -> channel("momentum" + unit, "N m s", "Of wheel " + unit));
  }

  @Override
  protected void step(Cycle cycle) {
    for (WheelReadings raw = packets.poll(); raw != null; raw = packets.poll()) {
      if (raw.isPlausible(spec)) {
        pass(raw, readings.write());
      } else {
        implausible.raise(raw.largestMomentum(), WheelReadings.mostPlausible(spec));
      }
    }
  }

  private void pass(WheelReadings raw, WheelReadings result) {
    for (int unit = 0; unit < momenta.length; unit++) {
      result.momenta[unit] = raw.momenta[unit];
      momenta[unit].set(raw.momenta[unit]);
    }
  }
}
