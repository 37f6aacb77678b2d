package dev.skein.gnc.guidance;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.crosslink.PeerMessage;
import dev.skein.sensors.report.DriftReport;
import dev.skein.sensors.report.SlotReport;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the slots. A move is passed on at once and then repeated each second, so that it survives
 * loss. A craft that restarts remembers its own slot, and learns the others again.
 */
public final class SlotKeeper extends Component {
  private static final double FARTHEST = 1e6;
  private static final double FASTEST = 1e4;
  private static final Argument X = Argument.real("x_m", "m", -FARTHEST, FARTHEST);
  private static final Argument Y = Argument.real("y_m", "m", -FARTHEST, FARTHEST);
  private static final Argument Z = Argument.real("z_m", "m", -FARTHEST, FARTHEST);
  private static final Argument VX = Argument.real("vx_mps", "m/s", -FASTEST, FASTEST);
  private static final Argument VY = Argument.real("vy_mps", "m/s", -FASTEST, FASTEST);
  private static final Argument VZ = Argument.real("vz_mps", "m/s", -FASTEST, FASTEST);

  public final Output<Slots> slots;

  private final PacketOutput<SlotMessage> movesOut = send(SlotMessage.KIND);
  private final PacketOutput<SlotReport> report = send(SlotReport.KIND);
  private final PacketOutput<DriftMessage> driftsOut = send(DriftMessage.KIND);
  private final PacketOutput<DriftReport> driftReport = send(DriftReport.KIND);
  private final QueuedInput<SlotMessage> movesIn;
  private final QueuedInput<DriftMessage> driftsIn;
  private final Event moved = info("slot-moved", "The slot of {subject} has moved");
  private final Retained ownMovedAt = retainedNumber("movedAt", SlotMove.NEVER);
  private final RetainedVector ownPosition = RetainedVector.of("", name -> retainedNumber(name, 0));
  private final Retained ownDrifts = retainedNumber("drifts", 0);
  private final RetainedVector ownVelocity =
      RetainedVector.of("v", name -> retainedNumber(name, 0));
  private final Retained ownMeanMotion = retainedNumber("meanMotion", 0);

  private final Craft craft;
  private final SlotTable table;
  private final int[] neighbours;
  private final int repeatPeriod;
  private final boolean[] justMoved;
  private final SlotMove news = new SlotMove();
  private @Nullable Input<FormationFrame> frame;
  private @Nullable SlotMove commanded;

  public SlotKeeper(Craft craft) {
    this.craft = craft;
    table = new SlotTable(craft.configuration());
    justMoved = new boolean[table.size()];
    neighbours = craft.neighbours();
    repeatPeriod = craft.rate().roughly(1);
    slots = output("slots", () -> table);
    movesIn = receive(SlotMessage.KIND, neighbours.length * table.size());
    driftsIn = receive(DriftMessage.KIND, neighbours.length * table.size());
    command("move-slot", "Gives this craft a new, fixed slot.", this::moveSlot, X, Y, Z);
    command(
        "drift-slot",
        "Gives this craft a new slot, which drifts from this place and velocity.",
        this::driftSlot,
        X,
        Y,
        Z,
        VX,
        VY,
        VZ);
    onRestart(this::resume);
    if (!table.axes.isLvlh() || table.hasElements()) {
      frame();
    }
  }

  /**
   * The port for the formation frame, made when first asked for: a computer whose slots are in LVLH
   * can be wired without it, and then lacks only the orbit's rate for {@code drift-slot}.
   */
  @Internal
  public Input<FormationFrame> frame() {
    if (frame == null) {
      frame = input("frame", FormationFrame::new);
    }
    return frame;
  }

  @Override
  protected void step(Cycle cycle) {
    slots.write();
    for (SlotMessage heard = movesIn.poll(); heard != null; heard = movesIn.poll()) {
      hear(heard.craft, news.fix(heard.movedCycle, heard.positionLvlh));
    }
    for (DriftMessage heard = driftsIn.poll(); heard != null; heard = driftsIn.poll()) {
      hear(heard.craft, heard.move);
    }
    if (commanded != null) {
      commanded.cycle = cycle.number();
      report(commanded);
      move(craft.self(), commanded);
      commanded = null;
    }
    if (frame != null) {
      table.follow(frame.latest(), cycle.time());
    }
    // No slot goes out twice in a cycle, which is what the neighbours' queues are sized for.
    boolean repeats = cycle.isMultipleOf(repeatPeriod);
    for (int owner = 0; owner < table.size(); owner++) {
      if (justMoved[owner] || (repeats && table.move(owner).cycle != SlotMove.NEVER)) {
        justMoved[owner] = false;
        announce(owner, table.move(owner));
      }
    }
  }

  private Outcome moveSlot(CommandPacket command) {
    return order(place(command));
  }

  private Outcome driftSlot(CommandPacket command) {
    double meanMotion = 0;
    if (table.axes.isLvlh() && craft.configuration().inOrbit()) {
      // The configured rate comes first, so that all drifting slots keep one period.
      meanMotion = craft.configuration().slotMeanMotion();
      if (meanMotion == 0 && frame != null) {
        meanMotion = frame.latest().meanMotion;
      }
      if (meanMotion == 0) {
        return Outcome.rejected("the orbit is not yet known");
      }
    }
    SlotMove move = place(command);
    move.drift(new Vec3(command.real(VX), command.real(VY), command.real(VZ)), meanMotion);
    return order(move);
  }

  private static SlotMove place(CommandPacket command) {
    return new SlotMove()
        .fix(SlotMove.NEVER, new Vec3(command.real(X), command.real(Y), command.real(Z)));
  }

  private Outcome order(SlotMove move) {
    if (craft.member().freeFlying()) {
      return Outcome.rejected("the free flyer never translates");
    }
    commanded = move;
    return Outcome.ACCEPTED;
  }

  private void resume() {
    if (ownMovedAt.get() != SlotMove.NEVER) {
      news.fix((long) ownMovedAt.get(), ownPosition.get());
      if (ownDrifts.get() != 0) {
        news.drift(ownVelocity.get(), ownMeanMotion.get());
      }
      move(craft.self(), news);
    }
  }

  private void hear(int owner, SlotMove move) {
    if (owner < table.size() && move.cycle > table.move(owner).cycle) {
      move(owner, move);
    }
  }

  private void move(int owner, SlotMove move) {
    table.move(owner).set(move);
    if (owner == craft.self()) {
      ownMovedAt.set((double) move.cycle);
      ownPosition.set(move.position);
      ownDrifts.set(move.drifts ? 1 : 0);
      ownVelocity.set(move.velocity);
      ownMeanMotion.set(move.meanMotion);
    }
    moved.raise(craft.formation().member(owner).name());
    justMoved[owner] = true;
  }

  private void report(SlotMove move) {
    if (move.drifts) {
      DriftReport packet = driftReport.packet();
      packet.position.set(move.position);
      packet.velocity.set(move.velocity);
      packet.meanMotion = move.meanMotion;
      driftReport.send();
    } else {
      report.packet().positionLvlh.set(move.position);
      report.send();
    }
  }

  private void announce(int owner, SlotMove move) {
    if (move.drifts) {
      driftsOut.packet().craft = owner;
      driftsOut.packet().move.set(move);
      PeerMessage.sendToEach(driftsOut, neighbours);
    } else {
      SlotMessage message = movesOut.packet();
      message.craft = owner;
      message.movedCycle = move.cycle;
      message.positionLvlh.set(move.position);
      PeerMessage.sendToEach(movesOut, neighbours);
    }
  }
}
