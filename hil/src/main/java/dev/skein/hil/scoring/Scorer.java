package dev.skein.hil.scoring;

import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.dynamics.World;
import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.sensors.report.LinkReport;
import dev.skein.sensors.report.SlotReport;
import dev.skein.sensors.report.TargetReport;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;

/** Follows a run and works out its metrics. */
public final class Scorer {
  private final World world;
  private final CycleRate rate;
  private final List<LinkGraph.Edge> edges;
  private final ScoringSettings settings;
  private final Matrix goalToLvlh;
  private final Slot[] slots;
  private final Vector[] slotErrors;
  private final Separation separation;
  private final NavigationScore navigation;
  private final History lastTwoCycles;
  private final Worst shape = new Worst();
  private final Worst tracking = new Worst();
  private final Worst pointingHalfSine = new Worst();
  private final Matrix goalToEci = new Matrix();
  private final Vector work = new Vector();

  /** Slots drift at {@code meanMotion}; link reports may be {@code delayCycles} late. */
  public Scorer(
      Formation formation,
      World world,
      ScoringSettings settings,
      double meanMotion,
      int delayCycles) {
    this.world = world;
    this.settings = settings;
    rate = formation.rate();
    edges = formation.links().edges();
    goalToLvlh = new Matrix().set(settings.goalRotation());
    slots = formation.members().stream().map(m -> new Slot(m, meanMotion)).toArray(Slot[]::new);
    slotErrors = Stream.generate(Vector::new).limit(world.size()).toArray(Vector[]::new);
    Vector[] positions = new Vector[world.size()];
    Arrays.setAll(positions, craft -> world.craft(craft).positionLvlh());
    separation = new Separation(positions);
    navigation = new NavigationScore(formation, world, settings.navigationFrom(), delayCycles);
    lastTwoCycles = new History(world, 1, 2);
  }

  /** Notes the truth as soon as the world has reached a cycle. */
  public void arrive(long cycle) {
    separation.update();
    navigation.record(cycle);
    lastTwoCycles.record(cycle);
  }

  /** Judges shape and pointing just before the world leaves a cycle, when its slots are known. */
  public void leave(long cycle) {
    for (Slot slot : slots) {
      slot.reach(cycle);
    }
    if (cycle >= settings.holdFrom()) {
      judgeShape(rate.time(cycle));
      judgePointing();
    }
  }

  /** Takes a report from a craft's frame of this cycle or the one before. */
  public void judge(int craft, long cycle, TargetReport target) {
    tracking.add(work.set(target.positionLvlh).distance(lastTwoCycles.positionLvlh(cycle, craft)));
  }

  /** Returns whether this is the first report of its link and epoch. */
  public boolean judge(LinkReport report) {
    return navigation.judge(report);
  }

  /** A slot reported in one cycle counts from the next. */
  public void moveSlot(int craft, long cycle, SlotReport slot) {
    slots[craft].move(cycle + 1, slot.positionLvlh);
  }

  public Metrics metrics() {
    Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
    metrics.put(Metric.SHAPE_ERROR, shape.value());
    metrics.put(Metric.TRACKING_ERROR, tracking.value());
    metrics.put(Metric.POINTING_ERROR, Math.toDegrees(2 * FastMath.asin(pointingHalfSine.value())));
    metrics.put(Metric.MIN_SEPARATION, separation.least());
    metrics.put(
        Metric.DELTA_V,
        IntStream.range(0, world.size()).mapToDouble(i -> world.craft(i).deltaV()).sum());
    navigation.addTo(metrics);
    return new Metrics(metrics);
  }

  /** The goal's move is the same for every slot, and drops out of their differences. */
  private void judgeShape(double time) {
    for (int craft = 0; craft < slots.length; craft++) {
      slots[craft].at(time, work).timesEach(settings.goalScale()).apply(goalToLvlh);
      slotErrors[craft].set(world.craft(craft).positionLvlh()).minus(work);
    }
    for (int i = 0; i < edges.size(); i++) {
      shape.add(slotErrors[edges.get(i).to()].distance(slotErrors[edges.get(i).from()]));
    }
  }

  private void judgePointing() {
    goalToEci.setProduct(world.frame().toEci(), goalToLvlh);
    for (int craft = 0; craft < slots.length; craft++) {
      pointingHalfSine.add(world.craft(craft).body().bodyToEci().halfAngleSine(goalToEci));
    }
  }
}
