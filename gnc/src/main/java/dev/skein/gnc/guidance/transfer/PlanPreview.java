package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.ReferenceOrbit;
import dev.skein.gnc.guidance.SlotTable;
import dev.skein.gnc.guidance.fuel.Burn;
import dev.skein.gnc.guidance.fuel.Course;
import dev.skein.gnc.guidance.fuel.FuelSolver;
import dev.skein.gnc.guidance.fuel.Move;
import dev.skein.gnc.guidance.fuel.Obstacles;
import dev.skein.gnc.guidance.fuel.Planner;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.report.SlotMotion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * On the ground: the plans that the craft would make with perfect navigation and no disturbance, by
 * the flight planner and in its order of priority.
 */
@Internal
public final class PlanPreview {
  /** The question that a law which plans its own moves would put to the planner. */
  public interface OwnMoves {
    Optional<Move> move(
        Craft craft, FormationFrame frame, OwnState state, Slots slots, double start, double end);
  }

  /** A command that gives a craft a new slot. */
  public record Order(long cycle, int craft, SlotMotion slot) {}

  /** A law's own move may last more orbits than the usual cells would resolve. */
  private static final int CELLS_A_RADIAN = 3;

  private static final int MOST_CELLS = 2048;

  private final FlightConfiguration configuration;
  private final Optional<OwnMoves> law;
  private final boolean avoids;
  private final double duration;
  private final SlotTable slots;
  private final PlannedSlots intents;
  private final FormationFrame frame = new FormationFrame();
  private final List<PlannedMove> moves = new ArrayList<>();
  private double time;

  /**
   * @param duration of each move, in seconds
   * @param avoids false leaves out the other craft, which is quicker
   */
  public PlanPreview(
      FlightConfiguration configuration, double duration, Optional<OwnMoves> law, boolean avoids) {
    this.configuration = configuration;
    this.law = law;
    this.avoids = avoids;
    this.duration = duration;
    slots = new SlotTable(configuration);
    intents = new PlannedSlots(configuration);
  }

  /**
   * Call it once.
   *
   * @param starts each craft's state in the formation frame at time 0, which this changes
   * @param orders in order of time
   */
  public List<PlannedMove> plan(
      Optional<ReferenceOrbit> origin, List<Slot> starts, List<Order> orders) {
    origin.ifPresent(
        orbit -> frame.follow(configuration.gravity(), orbit.positionEci(), orbit.velocityEci()));
    frame.valid = true;
    long first = configuration.control().startCycle();
    SortedMap<Long, List<Order>> byCycle = new TreeMap<>();
    byCycle.put(first, new ArrayList<>());
    for (Order order : orders) {
      byCycle.computeIfAbsent(Math.max(first, order.cycle), c -> new ArrayList<>()).add(order);
    }
    byCycle.forEach(
        (cycle, given) -> {
          driftTo(configuration.rate().time(cycle), cycle == first ? starts : List.of());
          SortedMap<Integer, Slot> movers = new TreeMap<>();
          for (int craft = 0; cycle == first && craft < starts.size(); craft++) {
            Slot state = Propagator.copy(starts.get(craft), new Slot());
            movers.put(
                craft, intents.isFreeFlyer(0) ? SlotForecast.add(state, -1, starts.get(0)) : state);
          }
          given.forEach(
              order ->
                  movers.putIfAbsent(
                      order.craft, intents.reference(order.craft, time, new Slot())));
          given.forEach(order -> slots.move(order.craft, order.cycle, order.slot));
          followSlots();
          movers.keySet().removeIf(intents::isFreeFlyer);
          if (cycle == first && law.isEmpty()) {
            movers.entrySet().removeIf(each -> holds(each.getKey(), each.getValue()));
          }
          moves.replaceAll(move -> movers.containsKey(move.craft()) ? move.until(time) : move);
          movers.forEach((craft, state) -> moves.add(plan(new Craft(configuration, craft), state)));
        });
    return List.copyOf(moves);
  }

  private void driftTo(double until, List<Slot> states) {
    Ephemeris ephemeris = new Ephemeris(configuration.gravity());
    Propagator propagator = new Propagator(ephemeris);
    while (time < until) {
      ephemeris.follow(frame, time, until);
      double end = Math.min(until, ephemeris.end());
      while (time < end) {
        time = propagator.prepare(time, end);
        states.forEach(propagator::advance);
      }
      ephemeris.frame(time, frame);
    }
    followSlots();
  }

  private void followSlots() {
    slots.follow(frame, time);
    intents.follow(slots, time, true);
  }

  private boolean holds(int craft, Slot state) {
    Slot slot = intents.slot(craft, time, new Slot());
    boolean there = MoveSequencer.isOnSlot(frame, slot, state, MoveSequencer.STRAYED, new Vec3());
    if (there) {
      moves.add(none(craft, Optional.empty()));
    }
    return there;
  }

  private PlannedMove plan(Craft craft, Slot state) {
    Neighbourhood neighbourhood = new Neighbourhood(craft, intents);
    neighbourhood.follow(frame, time, slots);
    Obstacles others = avoids ? neighbourhood : Obstacles.NONE;
    if (law.isPresent()) {
      return planOwn(craft, state, others, law.get());
    }
    PathPlanner planner = new PathPlanner(craft);
    planner.survey(frame, time, slots, others);
    double thrustFrom = time + MoveSequencer.usualLead(craft.rate());
    planner.move(state, time, thrustFrom, MoveSequencer.end(time + duration, thrustFrom, duration));
    finish(planner::step);
    if (planner.result() != PathPlanner.Result.READY) {
      return none(craft.self(), Optional.of("there is no plan, as " + planner.result().reason));
    }
    return describe(
        craft.self(), planner.planner, planner.path(), planner.cost(), planner.arrival());
  }

  private PlannedMove planOwn(Craft craft, Slot state, Obstacles others, OwnMoves own) {
    OwnState known = new OwnState();
    known.valid = true;
    known.positionLvlh.set(state.positionLvlh);
    known.velocityLvlh.set(state.velocityLvlh);

    double seconds = duration;
    for (int tries = 0; tries <= PathPlanner.MOST_STRETCHES; tries++) {
      Optional<Move> move = own.move(craft, frame, known, slots, time, time + seconds);
      if (move.isEmpty()) {
        return none(craft.self(), Optional.empty());
      }
      Course course = move.get().course();
      double cells = Math.min(MOST_CELLS, CELLS_A_RADIAN * frame.meanMotion * seconds);
      Planner planner = new Planner(Math.max(PathPlanner.CELLS, (int) cells));
      planner.begin(
          course, time, time + seconds, move.get().acceleration(), move.get().change(), others);
      finish(planner::step);
      if (planner.feasible()) {
        Path path = new Path();
        path.trace(course, planner.solver());
        return describe(craft.self(), planner, path, planner.solver().cost(), time + seconds);
      }
      seconds *= PathPlanner.STRETCH;
    }
    return none(
        craft.self(), Optional.of("there is no plan, as " + PathPlanner.Result.TOO_FAR.reason));
  }

  private static void finish(BooleanSupplier step) {
    while (!step.getAsBoolean()) {
      // On the ground there is no cycle to spread the steps over.
    }
  }

  private PlannedMove describe(int craft, Planner planner, Path path, double cost, double arrival) {
    announce(craft, Intent.Kind.MOVES, path);
    FuelSolver solver = planner.solver();
    List<Burn> burns = IntStream.range(0, solver.burns()).mapToObj(solver::burn).toList();
    Optional<String> problem =
        Optional.ofNullable(PathPlanner.shortcoming(planner))
            .map(what -> "no plan was found that " + what);
    return new PlannedMove(
        craft, time, time + duration, arrival, burns, cost, planner.lowerBound(), problem, false);
  }

  private PlannedMove none(int craft, Optional<String> problem) {
    announce(craft, Intent.Kind.HOLDS, new Path());
    return new PlannedMove(craft, time, time + duration, time, List.of(), 0, 0, problem, false);
  }

  private void announce(int craft, Intent.Kind kind, Path path) {
    Intent intent = new Intent();
    intent.issued = moves.size();
    intent.move = slots.movedCycle(craft);
    intent.kind = kind;
    intent.path.set(path);
    intents.accept(craft, intent);
  }
}
