package dev.skein.gnc.guidance;

import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.crosslink.PeerMessage;
import dev.skein.sensors.report.SlotReport;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the slots. A move is passed on at once and then repeated each second, so that it survives
 * loss. A craft that restarts remembers its own slot, and learns the others again.
 */
public final class SlotKeeper extends Component {
  private static final double FARTHEST = 1e6;
  private static final Argument X = Argument.real("x_m", "m", -FARTHEST, FARTHEST);
  private static final Argument Y = Argument.real("y_m", "m", -FARTHEST, FARTHEST);
  private static final Argument Z = Argument.real("z_m", "m", -FARTHEST, FARTHEST);

  public final Output<Slots> slots;

  private final PacketOutput<SlotMessage> movesOut = send(SlotMessage.KIND);
  private final PacketOutput<SlotReport> report = send(SlotReport.KIND);
  private final QueuedInput<SlotMessage> movesIn;
  private final Event moved = info("slot-moved", "The slot of {subject} has moved");
  private final Retained ownMovedAt = retainedNumber("movedAt", SlotTable.NEVER_MOVED);
  private final Retained ownX = retainedNumber("x", 0);
  private final Retained ownY = retainedNumber("y", 0);
  private final Retained ownZ = retainedNumber("z", 0);

  private final Craft craft;
  private final SlotTable table;
  private final int[] neighbours;
  private final int repeatPeriod;
  private final boolean[] justMoved;
  private @Nullable Vec3 commanded;

  public SlotKeeper(Craft craft) {
    this.craft = craft;
    table = new SlotTable(craft.formation(), craft.configuration().slotMeanMotion());
    justMoved = new boolean[table.size()];
    neighbours = craft.neighbours();
    repeatPeriod = craft.rate().roughly(1);
    slots = output("slots", () -> table);
    movesIn = receive(SlotMessage.KIND, neighbours.length * table.size());
    command("move-slot", "Gives this craft a new, fixed slot.", this::moveSlot, X, Y, Z);
    onRestart(this::resume);
  }

  @Override
  protected void step(Cycle cycle) {
    slots.write();
    for (SlotMessage heard = movesIn.poll(); heard != null; heard = movesIn.poll()) {
      if (heard.craft < table.size() && heard.movedCycle > table.movedAt(heard.craft)) {
        move(heard.craft, heard.movedCycle, heard.positionLvlh);
      }
    }
    if (commanded != null) {
      report.packet().positionLvlh.set(commanded);
      report.send();
      move(craft.self(), cycle.number(), commanded);
      commanded = null;
    }
    // No slot goes out twice in a cycle, which is what the neighbours' queues are sized for.
    boolean repeats = cycle.isMultipleOf(repeatPeriod);
    for (int owner = 0; owner < table.size(); owner++) {
      if (justMoved[owner] || (repeats && table.movedAt(owner) != SlotTable.NEVER_MOVED)) {
        justMoved[owner] = false;
        announce(owner);
      }
    }
  }

  private Outcome moveSlot(CommandPacket command) {
    if (craft.member().freeFlying()) {
      return Outcome.rejected("the free flyer never translates");
    }
    commanded = new Vec3(command.real(X), command.real(Y), command.real(Z));
    return Outcome.ACCEPTED;
  }

  private void resume() {
    if (ownMovedAt.get() != SlotTable.NEVER_MOVED) {
      move(craft.self(), (long) ownMovedAt.get(), new Vec3(ownX.get(), ownY.get(), ownZ.get()));
    }
  }

  private void move(int owner, long cycle, Vec3 position) {
    table.move(owner, cycle, position);
    if (owner == craft.self()) {
      ownMovedAt.set((double) cycle);
      ownX.set(position.x);
      ownY.set(position.y);
      ownZ.set(position.z);
    }
    moved.raise(craft.formation().member(owner).name());
    justMoved[owner] = true;
  }

  private void announce(int owner) {
    SlotMessage message = movesOut.packet();
    message.craft = owner;
    message.movedCycle = table.movedAt(owner);
    message.positionLvlh.set(table.movedTo(owner));
    PeerMessage.sendToEach(movesOut, neighbours);
  }
}
