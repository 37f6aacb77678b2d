package dev.skein.hil.host;

import dev.skein.fsw.computer.OutputDigest;
import dev.skein.fsw.link.FrameFilter;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.uplink.CommandIntake;

/** The bench's end of one node's link. Only the frames that it accepts reach the actuators. */
final class Port {
  private final Rig rig;
  private final int node;
  private final Link link;
  private final FrameFilter commandFilter;
  private final Frame commandFrame = new Frame();
  private final CommandIntake intake;
  private final OutputDigest digest = new OutputDigest();

  Port(Rig rig, int node, Link link) {
    this.rig = rig;
    this.node = node;
    this.link = link;
    commandFilter = new FrameFilter(Frame.INPUT, node, rig.runId());
    intake =
        new CommandIntake(
            rig.commands(node), rig.plan().program().dictionary(node).commands(), link.discards());
  }

  int node() {
    return node;
  }

  String name() {
    return rig.plan().nodes().get(node);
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
    link.send(rig.input(node));
  }

  void accept(Frame output) {
    digest.add(output);
    rig.accept(node, output);
  }

  String digest() {
    return digest.hex();
  }
}
