package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.gnc.configuration.Craft;
import dev.skein.sensors.crosslink.PeerMessage;
import java.util.Arrays;

/**
 * Spreads every craft's latest intent to all. A new one is passed on at once. Paths are too large
 * to repeat as slots are, so a craft repeats only which it has, and is sent any that it lacks.
 */
final class PathExchange {
  /** A new intent of one's own goes out so many times running, as the neighbours steer by it. */
  private static final int COPIES = 3;

  private final Craft craft;
  private final PlannedSlots table;
  private final PacketOutput<PathMessage> pathsOut;
  private final PacketOutput<PathHeldMessage> heldOut;
  private final QueuedInput<PathMessage> pathsIn;
  private final QueuedInput<PathHeldMessage> heldIn;
  private final int[] neighbours;
  private final int size;
  private final int askPeriod;

  /** By neighbour and craft: how many more times that intent is to be sent. */
  private final int[][] owed;

  private final Intent heard = new Intent();
  private int heardOf = -1;

  PathExchange(
      Craft craft,
      PlannedSlots table,
      PacketOutput<PathMessage> pathsOut,
      PacketOutput<PathHeldMessage> heldOut,
      QueuedInput<PathMessage> pathsIn,
      QueuedInput<PathHeldMessage> heldIn) {
    this.craft = craft;
    this.table = table;
    this.pathsOut = pathsOut;
    this.heldOut = heldOut;
    this.pathsIn = pathsIn;
    this.heldIn = heldIn;
    neighbours = craft.neighbours();
    size = craft.formation().size();
    askPeriod = craft.rate().roughly(1.0 / size);
    owed = new int[neighbours.length][size];
  }

  /** The parts that can come in one cycle: a path from each neighbour, and one that was late. */
  static int partsACycle(Craft craft) {
    return (craft.degree() + 1) * Path.CAPACITY / PathMessage.KNOTS;
  }

  void receive() {
    for (PathHeldMessage held = heldIn.poll(); held != null; held = heldIn.poll()) {
      int from = craft.neighbourIndex(held.peer);
      if (from >= 0 && held.craft < size && held.issued < table.latest(held.craft).issued) {
        owed[from][held.craft] = Math.max(1, owed[from][held.craft]);
      }
    }
    for (PathMessage part = pathsIn.poll(); part != null; part = pathsIn.poll()) {
      if (isNews(part) && assemble(part)) {
        table.accept(part.craft, heard);
        for (int i = 0; i < neighbours.length; i++) {
          boolean hasIt =
              neighbours[i] == part.peer
                  || neighbours[i] == part.craft
                  || craft.formation().links().linked(neighbours[i], part.craft);
          owed[i][part.craft] = hasIt ? 0 : 1;
        }
      }
    }
  }

  void issue(Intent own) {
    table.accept(craft.self(), own);
    for (int[] toNeighbour : owed) {
      toNeighbour[craft.self()] = COPIES;
    }
  }

  /** Sends each neighbour one path at most, this craft's own first. */
  void send(long cycle) {
    for (int i = 0; i < neighbours.length; i++) {
      for (int offset = 0; offset < size; offset++) {
        int owner = (craft.self() + offset) % size;
        if (owed[i][owner] > 0) {
          owed[i][owner]--;
          send(owner, neighbours[i]);
          break;
        }
      }
    }
    int asked = (int) (cycle / askPeriod % size);
    if (cycle % askPeriod == 0 && asked != craft.self()) {
      heldOut.packet().craft = asked;
      heldOut.packet().issued = table.latest(asked).issued;
      PeerMessage.sendToEach(heldOut, neighbours);
    }
  }

  private boolean isNews(PathMessage part) {
    return part.craft < size
        && part.craft != craft.self()
        && part.issued > table.latest(part.craft).issued
        && part.count <= Path.CAPACITY
        && (part.kind == Intent.Kind.HOLDS ? part.count == 0 : part.count > 1);
  }

  /** Returns true when the part completes a sound intent. */
  private boolean assemble(PathMessage part) {
    Path path = heard.path;
    if (part.first == 0) {
      heardOf = part.craft;
      heard.issued = part.issued;
      heard.move = part.move;
      heard.kind = part.kind;
      path.count = 0;
    }
    if (part.craft != heardOf
        || part.issued != heard.issued
        || part.kind != heard.kind
        || part.first != path.count
        || part.first > part.count) {
      return false;
    }
    int knots = Math.min(PathMessage.KNOTS, part.count - part.first);
    System.arraycopy(part.knots, 0, path.knots, part.first * Path.STRIDE, knots * Path.STRIDE);
    path.count += knots;
    return path.count == part.count && path.isOrdered();
  }

  private void send(int owner, int neighbour) {
    Intent intent = table.latest(owner);
    PathMessage part = pathsOut.packet();
    part.peer = neighbour;
    part.craft = owner;
    part.issued = intent.issued;
    part.move = intent.move;
    part.kind = intent.kind;
    part.count = intent.path.count;
    for (part.first = 0; part.first < Math.max(1, part.count); part.first += PathMessage.KNOTS) {
      int numbers = Math.min(PathMessage.KNOTS, part.count - part.first) * Path.STRIDE;
      System.arraycopy(intent.path.knots, part.first * Path.STRIDE, part.knots, 0, numbers);
      Arrays.fill(part.knots, numbers, part.knots.length, 0);
      pathsOut.send();
    }
  }
}
