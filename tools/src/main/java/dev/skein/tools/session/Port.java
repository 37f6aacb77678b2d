package dev.skein.tools.session;

import dev.skein.fsw.computer.OutputDigest;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Frame;
import dev.skein.tools.uplink.CommandRelay;

/** The bench's end of one craft's link. Only the frames that it accepts reach the actuators. */
final class Port {
  private final Rig rig;
  private final int craft;
  private final Link link;
  private final CommandRelay commands;
  private final OutputDigest digest = new OutputDigest();

  Port(Rig rig, int craft, Link link) {
    this.rig = rig;
    this.craft = craft;
    this.link = link;
    commands = new CommandRelay(craft, rig.runId(), link.discards());
  }

  int craft() {
    return craft;
  }

  String name() {
    return rig.scenario().spacecraft().get(craft);
  }

  Link link() {
    return link;
  }

  CommandRelay commands() {
    return commands;
  }

  /** Puts at most one live command in the next sensor frame, so that a flood of them is bounded. */
  void uplinkLive() {
    byte[] command = commands.poll();
    if (command != null) {
      uplink(command);
    }
  }

  void uplink(byte[] command) {
    rig.bench().uplink(craft, Apids.COMMANDS, command);
  }

  void sendInput() {
    link.send(rig.input(craft));
  }

  void accept(Frame output) {
    digest.add(output);
    rig.bench().accept(craft, output);
  }

  String digest() {
    return digest.hex();
  }
}
