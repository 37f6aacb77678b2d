package com.example.detumbler;

import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.Parameter;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.math.Vec3;
import java.util.List;

/**
 * The B-dot law, m = -k dB/dt. In a tumbling body dB/dt is close to B x w, so the torque m x B does
 * work at the rate m . dB/dt. That is never positive, even with each axis cut off at its limit.
 */
final class BDot extends Component {
  static final double MAX_GAIN = 1e7;
  private static final Argument STATE = Argument.choice("state", List.of("on", "off"));

  final Input<Vec3> fieldRate = input("field-rate", Vec3::new);
  final PacketOutput<Packets.Dipole> torquers = send(Packets.DIPOLE);
  final Channel effort = channel("effort", "", "The busiest torquer's share of its limit");
  final Event switched = info("torquers-switched", "The torquers are {subject}");
  final Parameter gain;

  // Retained, so that a restart does not switch the torquers back on.
  private final Retained enabled = retainedNumber("enabled", 1);
  private final double maxDipole;

  BDot(double initialGain, double maxDipole) {
    this.maxDipole = maxDipole;
    gain = parameter("gain", "A m^2 s/T", initialGain, 0, MAX_GAIN, "k in m = -k dB/dt");
    command("set-torquers", "Switches the torquers on or off.", this::setTorquers, STATE);
  }

  @Override
  protected void step(Cycle cycle) {
    Vec3 dipole = torquers.packet().body.zero();
    if (enabled.get() == 1 && fieldRate.isFresh()) {
      dipole.addScaled(-gain.get(), fieldRate.latest()).clamp(maxDipole);
    }
    effort.set(dipole.maxAbs() / maxDipole);
    torquers.send();
  }

  private Outcome setTorquers(CommandPacket command) {
    String state = command.choice(STATE);
    enabled.set(state.equals("on") ? 1 : 0);
    switched.raise(state);
    return Outcome.ACCEPTED;
  }
}
