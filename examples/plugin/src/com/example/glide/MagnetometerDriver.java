package com.example.glide;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.QueuedInput;

/** Reads the magnetometer's packets, and reports the field as telemetry. */
final class MagnetometerDriver extends Component {
  private final QueuedInput<FieldSample> samples = receive(FieldSample.KIND, 2);
  private final Channel x = channel("x", "T", "The field along the body's x axis");
  private final Channel y = channel("y", "T", "Along y");
  private final Channel z = channel("z", "T", "Along z");

  @Override
  protected void step(Cycle cycle) {
    for (FieldSample sample = samples.poll(); sample != null; sample = samples.poll()) {
      x.set(sample.fieldBody.x);
      y.set(sample.fieldBody.y);
      z.set(sample.fieldBody.z);
    }
  }
}
