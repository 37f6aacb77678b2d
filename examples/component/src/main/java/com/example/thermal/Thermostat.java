package com.example.thermal;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Parameter;

/** Switches a heater to hold a temperature. */
public final class Thermostat extends Component {
  /** What a sensor reads. */
  public static final class Temperature {
    public double kelvin;
  }

  /** What the heater is told. */
  public static final class Heating {
    public boolean on;
  }

  private static final double DEAD_BAND_KELVIN = 1;

  public final Input<Temperature> temperature = input("temperature", Temperature::new);
  public final Output<Heating> heating = output("heating", Heating::new);
  private final Parameter target = parameter("target", "K", 293, 250, 320, "What to hold.");
  private final Channel error = channel("error", "K", "How far above the target it is.");
  private final Event blind = warning("no-reading", "No temperature, so the heater is off");
  private boolean on;

  @Override
  protected void step(Cycle cycle) {
    if (temperature.isFresh()) {
      double excess = temperature.latest().kelvin - target.get();
      error.set(excess);
      on = excess < (on ? DEAD_BAND_KELVIN : -DEAD_BAND_KELVIN);
    } else {
      blind.raise();
      on = false;
    }
    heating.write().on = on;
  }
}
