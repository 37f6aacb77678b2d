package dev.skein.fsw.host;

import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.RunAnnouncement.State;
import dev.skein.fsw.handshake.Terms;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.FrameFilter;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.uplink.CommandIntake;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * What a bench would do on the broker for a computer that has none: announce, and take commands.
 */
final class StandaloneService {
  private final MqttConnection connection;
  private final String name;
  private final String run;
  private final long lastCycle;
  private final Topics topics;
  private final String outputTopic;
  private final Terms terms;
  private final List<RunAnnouncement.Seat> seats;
  private final Timeout period;
  private final AtomicBoolean asked = new AtomicBoolean(true);
  private final AtomicBoolean rivalSeen = new AtomicBoolean();
  private final Discards discards = new Discards();

  StandaloneService(
      MqttConnection connection,
      String name,
      FlightProgram program,
      StandaloneGround ground,
      long lastCycle,
      Consumer<String> notices) {
    this.connection = connection;
    this.name = name;
    this.lastCycle = lastCycle;
    run = HexFormat.of().toHexDigits(ground.runId);
    topics = Topics.of(name);
    terms = Terms.of(program);
    String own = program.nodes().get(ground.node);
    outputTopic = topics.output(own);
    seats =
        program.nodes().stream()
            .map(
                node ->
                    new RunAnnouncement.Seat(
                        node, node.equals(own) ? run : "", node.equals(own), List.of()))
            .toList();
    period = new Timeout(RunAnnouncement.period(seats.size()));
    takeCommands(own, program, ground);
    connection.subscribe(topics.ask(), message -> asked.set(true));
    connection.subscribe(
        topics.run(),
        message -> {
          if (RunAnnouncement.read(message).filter(this::isRival).isPresent()
              && !rivalSeen.getAndSet(true)) {
            notices.accept(
                "warning: Another run is on %s, and may take this one's commands; give each its own name"
                    .formatted(topics.root()));
          }
        });
    connection.reconnectAfterSilence(FlightHost.longestSilence(program.rate()));
  }

  void publish(Frame output) {
    if (!connection.publish(outputTopic, output.toByteArray())) {
      discards.count(Discards.Reason.DROPPED);
    }
  }

  void announceIfDue(long cycle) {
    if (asked.getAndSet(false) || period.isSpent()) {
      announce(State.RUNNING, cycle);
    }
  }

  void announce(State state, long cycle) {
    period.renew();
    RunAnnouncement now =
        new RunAnnouncement(
            RunAnnouncement.FORMAT,
            name,
            run,
            state,
            true,
            0,
            lastCycle,
            cycle,
            seats,
            terms,
            List.of());
    connection.publish(topics.run(), now.toJson());
  }

  Discards discards() {
    return discards;
  }

  private void takeCommands(String own, FlightProgram program, StandaloneGround ground) {
    FrameFilter filter = new FrameFilter(Frame.INPUT, ground.node, ground.runId);
    CommandIntake intake =
        new CommandIntake(ground.commands, program.dictionary(ground.node).commands(), discards);
    Frame frame = new Frame();
    connection.subscribe(
        topics.command(own),
        message -> {
          if (filter.admit(message, frame, discards)) {
            intake.offer(frame);
          }
        });
  }

  private boolean isRival(RunAnnouncement other) {
    return !other.run().equals(run) && !other.over();
  }
}
