package dev.skein.fsw.component;

import dev.skein.fsw.telemetry.ChannelSpec;

/** A number that goes out in telemetry. The last value set in each second is sent. */
public final class Channel {
  final ChannelSpec spec;
  double value;

  /** Until it is, no limit judges it. */
  boolean isSet;

  Channel(ChannelSpec spec) {
    this.spec = spec;
  }

  public void set(double newValue) {
    value = newValue;
    isSet = true;
  }

  public void increment() {
    set(value + 1);
  }
}
