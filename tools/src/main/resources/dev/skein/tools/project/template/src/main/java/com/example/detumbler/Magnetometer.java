package com.example.detumbler;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.math.Vec3;

/** Turns the magnetometer's readings into dB/dt in body axes: a difference, low-pass filtered. */
final class Magnetometer extends Component {
  private static final double TIME_CONSTANT_S = 1;

  final QueuedInput<Packets.Field> readings = receive(Packets.FIELD, 1);
  final Output<Vec3> fieldRate = output("field-rate", Vec3::new);
  final Channel strength = channel("strength", "T", "The size of the field");
  final Event silent = warning("magnetometer-silent", "No reading came in this cycle");

  // Made once, since a step must not allocate.
  private final Vec3 previous = new Vec3();
  private final Vec3 change = new Vec3();
  private double previousTime = Double.NaN;

  @Override
  protected void step(Cycle cycle) {
    Packets.Field field = readings.poll();
    if (field == null) {
      silent.raise();
      return;
    }
    if (!Double.isNaN(previousTime)) {
      // Not the period: in real time, a cycle can be skipped.
      double dt = cycle.time() - previousTime;
      change.setDifference(field.body, previous);
      // rate = (T rate + change) / (T + dt)
      fieldRate.write().scale(TIME_CONSTANT_S).add(change).scale(1 / (TIME_CONSTANT_S + dt));
    }
    previous.set(field.body);
    previousTime = cycle.time();
    strength.set(field.body.norm());
  }
}
