package dev.skein.fsw.component;

import dev.skein.fsw.telemetry.ChannelSpec;

/** A number that goes out in telemetry. The last value set in each second is sent. */
public final class Channel {
  final ChannelSpec spec;
  double value;

  Channel(ChannelSpec spec) {
    this.spec = spec;
  }

  public void set(double newValue) {
    value = newValue;
  }

  public void increment() {
    value++;
  }
}
