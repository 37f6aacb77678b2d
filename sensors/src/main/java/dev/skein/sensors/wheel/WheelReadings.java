package dev.skein.sensors.wheel;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.vehicle.WheelSpec;

/** The tachometers at this frame's time, in every frame. */
public final class WheelReadings implements Packet {
  public static final PacketKind<WheelReadings> KIND =
      new PacketKind<>(Apids.SENSORS + 5, "tachometers", "Wheel momenta", WheelReadings::new);

  /** Each wheel's, about its axis. */
  public final double[] momenta;

  /** For the default vehicle. */
  public WheelReadings() {
    this(WheelSpec.COUNT);
  }

  public WheelReadings(int units) {
    momenta = new double[units];
  }

  /** As {@link #KIND}, for a vehicle with so many units. */
  public static PacketKind<WheelReadings> kind(int units) {
    return units == WheelSpec.COUNT
        ? KIND
        : new PacketKind<>(
            KIND.apid(), KIND.name(), KIND.description(), () -> new WheelReadings(units));
  }

  /** Whether such wheels could be spinning this fast, with room for a wrong data sheet. */
  public boolean isPlausible(WheelSpec spec) {
    return largestMomentum() <= mostPlausible(spec);
  }

  static double mostPlausible(WheelSpec spec) {
    return 10 * spec.maxMomentum();
  }

  double largestMomentum() {
    double fastest = 0;
    for (double momentum : momenta) {
      fastest = Math.max(fastest, Math.abs(momentum));
    }
    return fastest;
  }

  @Override
  public void layout(Fields fields) {
    fields.reals("momentum", "N m s", momenta);
  }
}
