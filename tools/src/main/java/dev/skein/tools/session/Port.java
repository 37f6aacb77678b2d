package dev.skein.tools.session;

import dev.skein.fsw.computer.OutputDigest;
import dev.skein.fsw.link.FrameFilter;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.packet.Frame;
import dev.skein.hil.uplink.CommandIntake;

/** The bench's end of one craft's link. Only the frames that it accepts reach the actuators. */
final class Port {
  private final Rig rig;
  private final int craft;
  private final Link link;
  private final FrameFilter commandFilter;
  private final Frame commandFrame = new Frame();
  private final CommandIntake intake;
  private final OutputDigest digest = new OutputDigest();

  Port(Rig rig, int craft, Link link) {
    this.rig = rig;
    this.craft = craft;
    this.link = link;
    commandFilter = new FrameFilter(Frame.INPUT, craft, rig.runId());
    intake = new CommandIntake(rig.commands(craft), rig.knownCommands(), link.discards());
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

  /** Takes a message from the ground, on the network's thread. */
  void offerCommands(MqttConnection.Message message) {
    if (commandFilter.admit(message, commandFrame, link.discards())) {
      intake.offer(commandFrame);
    }
  }

  void sendInput() {
    link.send(rig.input(craft));
  }

  void accept(Frame output) {
    digest.add(output);
    rig.accept(craft, output);
  }

  String digest() {
    return digest.hex();
  }
}
