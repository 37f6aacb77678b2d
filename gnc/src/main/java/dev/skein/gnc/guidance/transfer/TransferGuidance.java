package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.guidance.fuel.Obstacles;
import dev.skein.gnc.signal.Engagement;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the slots and the laws. A law that flies to slots is shown each craft's planned
 * path as its slot, and is held back until its own craft has one. A law that plans its own moves is
 * shown the slots as they are, and told what to go round.
 */
@Internal
public final class TransferGuidance extends Component {
  /** A craft yields so many times in a move. After that the guard must keep it clear. */
  private static final int MOST_CONFLICTS = 6;

  public final Input<Slots> givenSlots = input("givenSlots", () -> Slots.NONE);
  public final Input<Engagement> mode = input("mode", Engagement::new);
  public final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  public final Input<OwnState> state = input("state", OwnState::new);
  public final Output<Slots> slots;
  public final Output<Obstacles> obstacles;
  public final Output<Engagement> engagement = output("engagement", Engagement::new);

  private final Channel plannedCost = channel("plannedCost", "m/s", "Of the latest plan");
  private final Channel pathError = channel("pathError", "m", "The distance from the planned path");
  private final Event planned =
      info("transfer-planned", "Planned a move of {0} m/s, which arrives at {1} s");
  private final Event late =
      warning("transfer-late", "The time is too short for the thrust; arriving {0} s late");
  private final Event yielded = info("transfer-yields", "Planning again, to go round {subject}");
  private final Event unclear =
      warning("transfer-unclear", "No plan was found that {subject}; that is left to the guard");
  private final Event failed =
      warning("transfer-failed", "No plan, as {subject}; the law flies straight to the slot");
  private final Event waiting =
      warning("transfer-waiting", "A move cannot be planned until this craft knows its position");

  private final Craft craft;
  private final boolean plansPaths;
  private final boolean seesAnchorMove;
  private final List<String> ownPlanners = new ArrayList<>();
  private final List<Input<Path>> ownPaths = new ArrayList<>();
  private final MoveSequencer.Situation now = new MoveSequencer.Situation();
  private final PlannedSlots intents;
  private final PathExchange exchange;
  private final Neighbourhood others;
  private final ConflictWatch watch;
  private final MoveSequencer sequencer;
  private final Slot anchor = new Slot();
  private @Nullable Path shared;
  private int sharedTraces;
  private long conflictsMove;
  private int conflictsInMove;

  public TransferGuidance(Craft craft) {
    this.craft = craft;
    plansPaths = craft.configuration().control().transfer().isPresent();
    // Only a tracker in deep space can see the free flyer anywhere but at the origin.
    seesAnchorMove =
        craft.formation().hasFreeFlyer()
            && !craft.configuration().inOrbit()
            && !craft.formation().usesAff();
    PlannedSlots table = new PlannedSlots(craft.configuration());
    Neighbourhood neighbourhood = new Neighbourhood(craft, table);
    intents = table;
    others = neighbourhood;
    slots = output("slots", () -> table);
    obstacles = output("obstacles", () -> neighbourhood);
    exchange =
        new PathExchange(
            craft,
            table,
            send(PathMessage.KIND),
            send(PathHeldMessage.KIND),
            receive(PathMessage.KIND, PathExchange.partsACycle(craft)),
            receive(PathHeldMessage.KIND, 2 * craft.degree() + 1));
    watch = new ConflictWatch(craft.self(), table, neighbourhood);
    sequencer =
        new MoveSequencer(
            craft,
            now,
            table,
            exchange,
            neighbourhood,
            new Reporter(),
            retainedNumber("move", Intent.NEVER - 1),
            retainedNumber("arrival", 0));
  }

  /** Makes the port for the paths of a law that plans its own moves. */
  public Input<Path> pathOf(String law) {
    ownPlanners.add(law);
    ownPaths.add(input(law + "Path", Path::new));
    return ownPaths.get(ownPaths.size() - 1);
  }

  @Override
  protected void step(Cycle cycle) {
    Engagement asked = mode.latest();
    int planner = ownPlanners.indexOf(asked.law);
    boolean followsPaths = plansPaths && planner < 0;
    slots.write();
    obstacles.write();
    intents.follow(givenSlots.latest(), cycle.time(), followsPaths);
    others.follow(frame.latest(), cycle.time(), givenSlots.latest());
    exchange.receive();
    observe(cycle);

    boolean allowed = true;
    if (craft.member().freeFlying()) {
      if (seesAnchorMove) {
        sequencer.idle(0);
      }
    } else if (!asked.engaged || asked.law.equals(ControlSettings.NO_LAW)) {
      shared = null;
      sequencer.idle();
    } else {
      if (followsPaths) {
        allowed = sequencer.steer();
        pathError.set(now.located ? sequencer.error() : 0);
      } else {
        share(planner < 0 ? null : ownPaths.get(planner).latest());
      }
      watchConflicts();
    }
    exchange.send(cycle.number());
    Engagement result = engagement.write();
    result.law = asked.law;
    result.engaged = asked.engaged && allowed;
  }

  private void observe(Cycle cycle) {
    OwnState own = state.latest();
    now.cycle = cycle.number();
    now.time = cycle.time();
    now.frame = frame.latest();
    now.slots = givenSlots.latest();
    now.located = own.valid && now.frame.valid;
    now.positionSigma = own.positionSigma;
    now.state.positionLvlh.set(own.positionLvlh);
    now.state.velocityLvlh.set(own.velocityLvlh);
    if (seesAnchorMove && !craft.member().freeFlying()) {
      Intent freeFlyer = intents.latest(0);
      now.located &= freeFlyer.kind.drifts();
      if (now.located) {
        freeFlyer.path.at(now.time, anchor);
        SlotForecast.add(now.state, -1, anchor);
      }
    }
  }

  /** Passes on each path that a law traces for itself. Until then, tells where the craft is. */
  @SuppressWarnings("ReferenceEquality")
  private void share(@Nullable Path path) {
    Intent own = intents.latest(craft.self());
    if (path != null && path.count > 1 && (path != shared || path.traces != sharedTraces)) {
      shared = path;
      sharedTraces = path.traces;
      sequencer.standAside();
      sequencer.issue(Intent.Kind.MOVES, path);
      watch.restart(true);
    } else if (!own.isKnown()
        || own.kind.drifts()
        || own.move != now.slots.movedCycle(craft.self())) {
      sequencer.awaitOwnPlan();
    } else {
      sequencer.standAside();
    }
  }

  private void watchConflicts() {
    if (conflictsMove != now.slots.movedCycle(craft.self())) {
      conflictsMove = now.slots.movedCycle(craft.self());
      conflictsInMove = 0;
    }
    int other = conflictsInMove < MOST_CONFLICTS ? watch.step(now.time) : -1;
    if (other >= 0) {
      conflictsInMove++;
      others.conflicts++;
      yielded.raise(craft.formation().member(other).name());
      sequencer.giveWay();
    }
  }

  private final class Reporter implements MoveSequencer.Listener {
    @Override
    public void planned(PathPlanner plan, double askedArrival) {
      plannedCost.set(plan.cost());
      planned.raise(plan.cost(), plan.arrival());
      if (plan.arrival() > askedArrival) {
        late.raise(plan.arrival() - askedArrival);
      }
      String shortcoming = PathPlanner.shortcoming(plan.planner);
      if (shortcoming != null) {
        unclear.raise(shortcoming);
      }
      watch.restart(plan.planner.clear());
    }

    @Override
    public void failed(PathPlanner.Result why) {
      failed.raise(why.reason);
    }

    @Override
    public void waitingForNavigation() {
      waiting.raise();
    }
  }
}
