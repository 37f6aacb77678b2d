package com.example.glide;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.sensors.thruster.CommandedThrust;

/** Adds up the delta-v commanded, and warns once when it passes a budget. */
final class FuelGauge extends Component {
  final Input<CommandedThrust> thrust = input("thrust", CommandedThrust::new);

  private final Channel spentChannel = channel("spent", "m/s", "Delta-v since the last boot");
  private final Event overBudget = warning("over-budget", "More than {0} m/s is spent");

  private final double budget;
  private double spent;

  FuelGauge(double budget) {
    this.budget = budget;
  }

  @Override
  protected void step(Cycle cycle) {
    boolean wasWithin = spent <= budget;
    spent += thrust.latest().deltaVBody.norm();
    spentChannel.set(spent);
    if (wasWithin && spent > budget) {
      overBudget.raise(budget);
    }
  }
}
