package dev.skein.tools.gateway;

import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.dictionary.GatewayAnswer;
import dev.skein.fsw.dictionary.GatewayAnswer.Result;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.uplink.Uplink;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Takes one craft's commands from the ground system, and answers each once. One thread calls it.
 */
final class CommandRelay {
  /** As many again may wait if they are urgent, so that a backlog cannot keep an abort out. */
  static final int MOST_WAITING = 64;

  private static final int MOST_IN_A_TURN = 256;

  private record Waiting(int sequenceCount, Uplink.Delivery delivery) {}

  private final int node;
  private final List<CommandSpec> known;
  private final Uplink uplink;
  private final GroundPort port;
  private final Consumer<String> notices;
  private final List<Waiting> waiting = new ArrayList<>();
  private final FrameWriter writer = new FrameWriter();
  private final FrameReader reader = new FrameReader();
  private boolean ended;
  private boolean warned;

  CommandRelay(
      int node, List<CommandSpec> known, Uplink uplink, GroundPort port, Consumer<String> notices) {
    this.node = node;
    this.known = known;
    this.uplink = uplink;
    this.port = port;
    this.notices = notices;
  }

  /** Takes what has come, repeats what is due, and passes on the answers. */
  void turn() throws IOException {
    for (int i = 0; i < MOST_IN_A_TURN; i++) {
      Optional<ByteBuffer> datagram = port.receive();
      if (datagram.isEmpty()) {
        break;
      }
      take(datagram.get());
    }
    for (Waiting command : List.copyOf(waiting)) {
      if (command.delivery().poll()) {
        conclude(command);
      }
    }
  }

  /** Gives up what waits, and rejects all that comes later: no command outlives its run. */
  void end() {
    ended = true;
    List.copyOf(waiting).forEach(this::conclude);
  }

  private void take(ByteBuffer datagram) {
    if (!GroundCommand.hasHeader(datagram)) {
      if (!warned) {
        notices.accept("Ignoring datagrams that do not begin with a command's CCSDS header");
      }
      warned = true;
      return;
    }
    int count = GroundCommand.sequenceCount(datagram);
    try {
      CommandPacket command = GroundCommand.read(datagram, Uplink.newId(), known);
      boolean urgent = known.stream().anyMatch(spec -> spec.isUrgent(command));
      if (ended) {
        refuse(count, "the run is over");
      } else if (waiting.size() >= (urgent ? 2 : 1) * MOST_WAITING) {
        refuse(count, waiting.size() + " commands are waiting for an answer");
      } else {
        waiting.add(new Waiting(count, uplink.begin(List.of(node), command)));
      }
    } catch (SettingsException e) {
      refuse(count, String.valueOf(e.getMessage()));
    }
  }

  private void refuse(int count, String reason) {
    answer(count, Result.REJECTED, "not sent: " + reason);
  }

  private void conclude(Waiting command) {
    waiting.remove(command);
    command.delivery().close();
    Acknowledgement given = command.delivery().answers().get(node);
    if (given == null) {
      answer(command.sequenceCount(), Result.UNANSWERED, "no answer came; it may have run");
    } else {
      answer(
          command.sequenceCount(),
          given.accepted ? Result.ACCEPTED : Result.REJECTED,
          given.reason);
    }
  }

  private void answer(int count, Result result, String reason) {
    GatewayAnswer answer = new GatewayAnswer();
    answer.sequenceCount = count;
    answer.result = result;
    answer.reason = reason;
    writer.begin(Frame.OUTPUT, node, 0, 0).add(GatewayAnswer.KIND, answer);
    for (reader.start(writer.finish()); reader.next(); ) {
      port.send(reader);
    }
  }
}
