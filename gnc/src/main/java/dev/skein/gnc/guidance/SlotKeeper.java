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
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.crosslink.PeerMessage;
import dev.skein.sensors.formation.RelativeOrbit;
import dev.skein.sensors.formation.SlotFrame;
import dev.skein.sensors.report.SlotMotion;
import dev.skein.sensors.report.SlotReport;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
  private static final List<Argument> ELEMENTS =
      RelativeOrbit.NAMES.stream()
          .map(
              name ->
                  Argument.real(name + "_m", "m", -RelativeOrbit.LARGEST, RelativeOrbit.LARGEST))
          .toList();
  private static final String MOVE = "move-slot";
  private static final String DRIFT = "drift-slot";
  private static final String ORBIT_UNKNOWN = "the orbit is not yet known";

  public final Output<Slots> slots;

  private final PacketOutput<SlotMessage> movesOut = send(SlotMessage.KIND);
  private final PacketOutput<SlotReport> report = send(SlotReport.KIND);
  private final PacketOutput<MovingSlotMessage> motionsOut = send(MovingSlotMessage.KIND);
  private final PacketOutput<SlotMotion> motionReport = send(SlotMotion.REPORT);
  private final QueuedInput<SlotMessage> movesIn;
  private final QueuedInput<MovingSlotMessage> motionsIn;
  private final Event moved = info("slot-moved", "The slot of {subject} has moved");
  private final Retained ownMovedAt = retainedNumber("movedAt", SlotTable.NEVER);
  private final List<Retained> ownState =
      Stream.of("x", "y", "z", "vx", "vy", "vz").map(name -> retainedNumber(name, 0)).toList();
  private final Retained ownKind = retainedNumber("kind", 0);
  private final Retained ownMeanMotion = retainedNumber("meanMotion", 0);

  private final Craft craft;
  private final SlotTable table;
  private final int[] neighbours;
  private final int repeatPeriod;
  private final boolean[] justMoved;
  private final SlotMotion news = new SlotMotion();
  private @Nullable Input<FormationFrame> frame;
  private @Nullable SlotMotion commanded;

  public SlotKeeper(Craft craft) {
    this.craft = craft;
    table = new SlotTable(craft.configuration());
    justMoved = new boolean[table.size()];
    neighbours = craft.neighbours();
    repeatPeriod = craft.rate().roughly(1);
    slots = output("slots", () -> table);
    movesIn = receive(SlotMessage.KIND, neighbours.length * table.size());
    motionsIn = receive(MovingSlotMessage.KIND, neighbours.length * table.size());
    command(MOVE, "Gives this craft a new, fixed slot.", this::moveSlot, X, Y, Z);
    command(
        DRIFT,
        "Gives this craft a new slot, which drifts from this place and velocity.",
        this::driftSlot,
        X,
        Y,
        Z,
        VX,
        VY,
        VZ);
    command(
        OrbitingSlots.COMMAND,
        "Gives this craft a new slot, as mean relative orbital elements times a.",
        this::orbitSlot,
        ELEMENTS.toArray(Argument[]::new));
    onRestart(this::resume);
    if (table.needsFrame()) {
      frame();
    }
  }

  /**
   * The port for the formation frame, made when first asked for: a computer whose slots are in LVLH
   * can be wired without it, and then lacks only the orbit for {@code drift-slot} and {@code
   * orbit-slot}.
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
      hear(heard.craft, heard.movedCycle, news.fix(heard.positionLvlh));
    }
    for (MovingSlotMessage heard = motionsIn.poll(); heard != null; heard = motionsIn.poll()) {
      hear(heard.craft, heard.movedCycle, heard.motion);
    }
    if (commanded != null) {
      report(commanded);
      move(craft.self(), cycle.number(), commanded);
      commanded = null;
    }
    if (frame != null) {
      table.follow(frame.latest(), cycle.time());
    }
    // No slot goes out twice in a cycle, which is what the neighbours' queues are sized for.
    boolean repeats = cycle.isMultipleOf(repeatPeriod);
    for (int owner = 0; owner < table.size(); owner++) {
      if (justMoved[owner] || (repeats && table.movedCycle(owner) != SlotTable.NEVER)) {
        justMoved[owner] = false;
        announce(owner);
      }
    }
  }

  private Outcome moveSlot(CommandPacket command) {
    return order(place(command));
  }

  private Outcome driftSlot(CommandPacket command) {
    double meanMotion = 0;
    if (isLvlh() && craft.configuration().inOrbit()) {
      // The configured rate comes first, so that all drifting slots keep one period.
      meanMotion = craft.configuration().slotMeanMotion();
      if (meanMotion == 0 && frame != null) {
        meanMotion = frame.latest().meanMotion;
      }
      if (meanMotion == 0) {
        return Outcome.rejected(ORBIT_UNKNOWN);
      }
    }
    return order(drift(command, meanMotion));
  }

  private Outcome orbitSlot(CommandPacket command) {
    boolean hasNode = true;
    if (craft.configuration().inOrbit() && isLvlh()) {
      if (frame == null || !frame.latest().valid) {
        return Outcome.rejected(ORBIT_UNKNOWN);
      }
      Vec3 normal = new Vec3(0, 0, 1).rotate(frame.latest().lvlhToEci);
      hasNode = RelativeOrbit.hasNode(Math.sqrt(normal.x * normal.x + normal.y * normal.y));
    }
    SlotMotion slot = orbit(command);
    return OrbitingSlots.objection(craft.configuration(), hasNode, slot)
        .map(Outcome::rejected)
        .orElseGet(() -> order(slot));
  }

  private boolean isLvlh() {
    return craft.configuration().control().slotFrame() == SlotFrame.LVLH;
  }

  private static SlotMotion place(CommandPacket command) {
    return new SlotMotion().fix(new Vec3(command.real(X), command.real(Y), command.real(Z)));
  }

  private static SlotMotion drift(CommandPacket command, double meanMotion) {
    Vec3 velocity = new Vec3(command.real(VX), command.real(VY), command.real(VZ));
    return place(command).drift(velocity, meanMotion);
  }

  private static SlotMotion orbit(CommandPacket command) {
    double[] elements = ELEMENTS.stream().mapToDouble(command::real).toArray();
    return new SlotMotion().set(SlotMotion.Kind.ORBITING, elements, 0);
  }

  /**
   * On the ground: the slot that a command asks of a craft, if any, on an orbit of this rate. It
   * may yet meet an {@link OrbitingSlots#objection}.
   */
  @Internal
  public static Optional<SlotMotion> slotOf(CommandPacket command, Craft craft, double meanMotion) {
    FlightConfiguration configuration = craft.configuration();
    boolean orbits =
        configuration.inOrbit() && configuration.control().slotFrame() == SlotFrame.LVLH;
    Optional<SlotMotion> slot =
        switch (command.name()) {
          case MOVE -> Optional.of(place(command));
          case DRIFT -> Optional.of(drift(command, orbits ? meanMotion : 0));
          case OrbitingSlots.COMMAND -> Optional.of(orbit(command));
          default -> Optional.empty();
        };
    return slot.filter(any -> !craft.member().freeFlying());
  }

  private Outcome order(SlotMotion slot) {
    if (craft.member().freeFlying()) {
      return Outcome.rejected("the free flyer never translates");
    }
    commanded = slot;
    return Outcome.ACCEPTED;
  }

  private void resume() {
    if (ownMovedAt.get() != SlotTable.NEVER) {
      news.set(
          SlotMotion.Kind.values()[(int) ownKind.get()],
          ownState.stream().mapToDouble(Retained::get).toArray(),
          ownMeanMotion.get());
      move(craft.self(), (long) ownMovedAt.get(), news);
    }
  }

  private void hear(int owner, long movedCycle, SlotMotion slot) {
    if (owner < table.size() && movedCycle > table.movedCycle(owner)) {
      move(owner, movedCycle, slot);
    }
  }

  private void move(int owner, long movedCycle, SlotMotion slot) {
    table.move(owner, movedCycle, slot);
    if (owner == craft.self()) {
      ownMovedAt.set((double) movedCycle);
      ownKind.set(List.of(SlotMotion.Kind.values()).indexOf(slot.kind));
      for (int i = 0; i < slot.state.length; i++) {
        ownState.get(i).set(slot.state[i]);
      }
      ownMeanMotion.set(slot.meanMotion);
    }
    moved.raise(craft.formation().member(owner).name());
    justMoved[owner] = true;
  }

  private void report(SlotMotion slot) {
    if (slot.kind == SlotMotion.Kind.FIXED) {
      slot.position(report.packet().positionLvlh);
      report.send();
    } else {
      motionReport.packet().set(slot);
      motionReport.send();
    }
  }

  private void announce(int owner) {
    SlotMotion slot = table.slot(owner);
    if (slot.kind == SlotMotion.Kind.FIXED) {
      SlotMessage message = movesOut.packet();
      message.craft = owner;
      message.movedCycle = table.movedCycle(owner);
      slot.position(message.positionLvlh);
      PeerMessage.sendToEach(movesOut, neighbours);
    } else {
      MovingSlotMessage message = motionsOut.packet();
      message.craft = owner;
      message.movedCycle = table.movedCycle(owner);
      message.motion.set(slot);
      PeerMessage.sendToEach(motionsOut, neighbours);
    }
  }
}
