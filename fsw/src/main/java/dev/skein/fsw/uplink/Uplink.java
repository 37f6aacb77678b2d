package dev.skein.fsw.uplink;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.command.CommandOrder;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.SentCommands;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.FrameFilter;
import dev.skein.fsw.link.LinkException;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The ground's end of a run's commands. Any thread may send, and each node runs the commands in the
 * order of those calls.
 */
@Internal
public final class Uplink {
  private static final Duration REPEAT = Duration.ofMillis(250);
  private static final long POLL_MILLIS = 5;

  private final MqttConnection connection;
  private final RunAnnouncement run;
  private final Map<Long, Map<Integer, Acknowledgement>> awaited = new ConcurrentHashMap<>();
  private final Map<Integer, SentCommands> sent = new HashMap<>();
  private final long sender = newId();
  private final Frame arriving = new Frame();
  private final FrameReader reader = new FrameReader();

  /** It listens to a node from its first command until the connection closes. */
  public Uplink(MqttConnection connection, RunAnnouncement run) {
    this.connection = connection;
    this.run = run;
  }

  /** An id that no other command will have, and that a scenario's own small ids never reach. */
  public static long newId() {
    return (UUID.randomUUID().getLeastSignificantBits() & Long.MAX_VALUE) | (1L << 62);
  }

  /** Sends to one node, and throws a {@link LinkException} if no answer comes in time. */
  public Acknowledgement send(int node, CommandPacket command, Duration wait)
      throws InterruptedException {
    Acknowledgement answer = sendToAll(List.of(node), command, wait).get(node);
    if (answer == null) {
      throw new LinkException(silence(run.names().get(node), wait));
    }
    return answer;
  }

  /**
   * Sends to several nodes at once, so that a silent one delays no other, and repeats until each
   * has answered. It runs once. Nodes that did not answer are left out.
   */
  public Map<Integer, Acknowledgement> sendToAll(
      List<Integer> spacecraft, CommandPacket command, Duration wait) throws InterruptedException {
    try (Delivery delivery = begin(spacecraft, command)) {
      Timeout timeout = new Timeout(wait);
      while (!delivery.poll() && !timeout.isSpent()) {
        Thread.sleep(POLL_MILLIS);
      }
      return delivery.answers();
    }
  }

  /** Gives a command its place in each node's order and sends it once, with no wait. */
  public Delivery begin(List<Integer> spacecraft, CommandPacket command) {
    Delivery delivery = new Delivery(number(spacecraft), command);
    awaited.put(command.id(), delivery.answers);
    delivery.publishUnanswered();
    return delivery;
  }

  /** A command on its way. Closing it gives up on the nodes that have not answered. */
  public final class Delivery implements AutoCloseable {
    private final Map<Integer, Long> numbers;
    private final CommandPacket command;
    private final Map<Integer, Acknowledgement> answers = new ConcurrentHashMap<>();
    private final Timeout repeat = new Timeout(REPEAT);

    private Delivery(Map<Integer, Long> numbers, CommandPacket command) {
      this.numbers = numbers;
      this.command = command;
    }

    /** Repeats the command if that is due, and says whether every node has answered. */
    public boolean poll() {
      if (repeat.isDue()) {
        publishUnanswered();
      }
      return answers.keySet().containsAll(numbers.keySet());
    }

    public Map<Integer, Acknowledgement> answers() {
      return Map.copyOf(answers);
    }

    @Override
    public void close() {
      awaited.remove(command.id());
      numbers.forEach((node, number) -> sentTo(node).settle(number));
    }

    private void publishUnanswered() {
      numbers.forEach(
          (node, number) -> {
            if (!answers.containsKey(node)) {
              publish(node, number, command);
            }
          });
    }
  }

  /** What to tell a user whose command got no answer. */
  public static String silence(String spacecraft, Duration wait) {
    return "%s did not answer within %s; the command may have run, or may yet run"
        .formatted(spacecraft, new Timeout(wait));
  }

  private synchronized Map<Integer, Long> number(List<Integer> spacecraft) {
    // Listening may be refused, and a number that was never sent would hold up all later ones.
    spacecraft.forEach(this::sentTo);
    Map<Integer, Long> numbers = new LinkedHashMap<>();
    spacecraft.forEach(node -> numbers.computeIfAbsent(node, c -> sentTo(c).next()));
    return numbers;
  }

  private void publish(int node, long number, CommandPacket command) {
    FrameWriter writer = new FrameWriter().begin(Frame.INPUT, node, run.runId(), 0);
    writer.add(CommandOrder.KIND, sentTo(node).order(number));
    writer.add(CommandPacket.kind(List.of()), command);
    connection.publish(run.topics().command(run.names().get(node)), writer.finish().toByteArray());
  }

  private synchronized SentCommands sentTo(int node) {
    return sent.computeIfAbsent(
        node,
        first -> {
          listenTo(node);
          return new SentCommands(sender);
        });
  }

  private void listenTo(int node) {
    FrameFilter filter = new FrameFilter(Frame.OUTPUT, node, run.runId());
    Discards ignored = new Discards();
    connection.subscribe(
        run.topics().output(run.names().get(node)),
        message -> {
          if (!awaited.isEmpty() && filter.admit(message, arriving, ignored)) {
            takeAnswers(node);
          }
        });
  }

  private void takeAnswers(int node) {
    for (reader.start(arriving); reader.next(); ) {
      if (reader.apid() == Acknowledgement.KIND.apid()) {
        Acknowledgement answer = new Acknowledgement();
        Map<Integer, Acknowledgement> answers =
            reader.decode(answer) ? awaited.get(answer.id) : null;
        if (answers != null) {
          answers.put(node, answer);
        }
      }
    }
  }
}
