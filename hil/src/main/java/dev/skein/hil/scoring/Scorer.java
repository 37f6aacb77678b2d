package dev.skein.hil.scoring;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.almanac.Sky;
import dev.skein.hil.dynamics.World;
import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;
import dev.skein.sensors.formation.PointingSpec;
import dev.skein.sensors.formation.RelativeOrbit;
import dev.skein.sensors.formation.SlotFrame;
import dev.skein.sensors.report.LinkReport;
import dev.skein.sensors.report.PointingReport;
import dev.skein.sensors.report.SlotMotion;
import dev.skein.sensors.report.SlotReport;
import dev.skein.sensors.report.TargetReport;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/** Follows a run and works out its metrics. */
public final class Scorer {
  private static final double DAY = 86_400;

  private final World world;
  private final CycleRate rate;
  private final List<LinkGraph.Edge> edges;
  private final ScoringSettings settings;
  private final Matrix goalToLvlh;
  private final List<Ordered<Slot>> slots;
  private final List<Ordered<PointingSpec>> pointings;
  private final PointingScore pointing;
  private final Matrix sunToEci = new Matrix();
  private final Vector[] slotErrors;
  private final double[] worstLinkSquares;
  private final Separation separation;

  /** The craft's positions less their along-track part; none in deep space. */
  private final Vector[] radialNormal;

  private final Separation radialNormalSeparation;
  private final NavigationScore navigation;
  private final TruthHistory recent;
  private final RunningMax shape = new RunningMax();
  private final RunningMax tracking = new RunningMax();
  private final RunningMax pointingHalfSine = new RunningMax();
  private final Matrix goalToEci = new Matrix();
  private final Vector work = new Vector();
  private final Settling settling;
  private long crosslinkBytes;
  private double timeLeft;
  private double holdBegan = Double.NaN;
  private double deltaVBeforeHold;
  private double shapeError = Double.NaN;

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
    double orbitRate = settings.slotFrame() == SlotFrame.LVLH ? meanMotion : 0;
    slots =
        formation.members().stream()
            .map(m -> new Ordered<>(Slot.of(new SlotMotion().set(m, orbitRate), 0)))
            .toList();
    pointings = formation.members().stream().map(m -> new Ordered<>(m.pointing())).toList();
    pointing = new PointingScore(world);
    slotErrors = Stream.generate(Vector::new).limit(world.size()).toArray(Vector[]::new);
    worstLinkSquares = new double[world.size()];
    Vector[] positions = new Vector[world.size()];
    Arrays.setAll(positions, craft -> world.craft(craft).positionLvlh());
    separation = new Separation(positions);
    int projected = meanMotion > 0 ? world.size() : 0;
    radialNormal = Stream.generate(Vector::new).limit(projected).toArray(Vector[]::new);
    radialNormalSeparation = new Separation(radialNormal);
    // A report is made after two hops, and is held like any other output.
    int late = delayCycles + 3 * (rate.delayCycles() - 1);
    navigation = new NavigationScore(formation, world, settings.navigationFrom(), late);
    recent = new TruthHistory(world, 1, rate.delayCycles() + 1);
    settling = new Settling(settings.settled());
  }

  /** Notes the truth as soon as the world has reached a cycle. */
  public void arrive(long cycle) {
    separation.update();
    for (int craft = 0; craft < radialNormal.length; craft++) {
      radialNormal[craft].set(world.craft(craft).positionLvlh()).y = 0;
    }
    radialNormalSeparation.update();
    navigation.record(cycle);
    recent.record(cycle);
  }

  /** Judges shape and pointing just before the world leaves a cycle, when its slots are known. */
  public void leave(long cycle) {
    timeLeft = rate.time(cycle);
    for (int craft = 0; craft < slots.size(); craft++) {
      slots.get(craft).reach(cycle);
      pointings.get(craft).reach(cycle);
    }
    goalToEci.setProduct(world.frame().toEci(), goalToLvlh);
    shapeError = judgeShape(rate.time(cycle));
    settling.add(rate.time(cycle), shapeError);
    if (cycle >= settings.holdFrom()) {
      if (Double.isNaN(holdBegan)) {
        holdBegan = timeLeft;
        deltaVBeforeHold = deltaV();
      }
      shape.add(shapeError);
      for (int craft = 0; craft < slots.size(); craft++) {
        pointingHalfSine.add(pointingHalfSine(craft));
      }
    }
  }

  /** The worst of all links in the cycle last left; NaN if there are none. */
  @Internal
  public double shapeError() {
    return shapeError;
  }

  /** The worst of a craft's links in the cycle last left; NaN if it has none. */
  public double shapeError(int craft) {
    return edges.isEmpty() ? Double.NaN : Math.sqrt(worstLinkSquares[craft]);
  }

  /** In degrees, in the cycle last left. */
  public double pointingError(int craft) {
    return degrees(pointingHalfSine(craft));
  }

  /** The distance to the nearest craft, or the run's closest approach if since the last call. */
  public double takeSeparation(int craft) {
    return separation.takeNearest(craft);
  }

  /** Takes a report from a craft's frame that is no older than the delay. */
  public void judge(int craft, long cycle, TargetReport target) {
    tracking.add(work.set(target.positionLvlh).distance(recent.positionLvlh(cycle, craft)));
  }

  /** Returns the error of position, good until the next call; null for a repeated report. */
  public @Nullable Vector judge(LinkReport report) {
    return navigation.judge(report);
  }

  /** A slot counts from the cycle in which its frame acts. */
  public void moveSlot(int craft, long cycle, SlotReport slot) {
    moveSlot(craft, cycle, new SlotMotion().fix(slot.positionLvlh));
  }

  /** The same for a slot of any kind. */
  @Internal
  public void moveSlot(int craft, long cycle, SlotMotion slot) {
    slots.get(craft).replaceFrom(cycle + rate.delayCycles(), Slot.of(slot, rate.time(cycle)));
  }

  /** A craft's slot in the cycle last left, if it is given in elements. */
  @Internal
  public Optional<RelativeOrbit> slotOrbit(int craft) {
    return slots.get(craft).get() instanceof Slot.Orbiting slot
        ? Optional.of(slot.e())
        : Optional.empty();
  }

  /** As {@link #moveSlot}. A pointing at a craft that is not there is ignored. */
  @Internal
  public void point(int craft, long cycle, PointingReport report) {
    PointingSpec wanted = report.pointing;
    if (Math.max(wanted.first().craft(), wanted.second().craft()) < world.size()) {
      pointings.get(craft).replaceFrom(cycle + rate.delayCycles(), wanted);
    }
  }

  public void countCrosslink(int bytes) {
    crosslinkBytes += bytes;
  }

  public Metrics metrics() {
    Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
    metrics.put(Metric.SHAPE_ERROR, shape.value());
    metrics.put(Metric.TRACKING_ERROR, tracking.value());
    metrics.put(Metric.POINTING_ERROR, degrees(pointingHalfSine.value()));
    metrics.put(Metric.MIN_SEPARATION, separation.least());
    metrics.put(Metric.MIN_RN_SEPARATION, radialNormalSeparation.least());
    metrics.put(Metric.DELTA_V, deltaV());
    metrics.put(Metric.HOLD_DELTA_V, (deltaV() - deltaVBeforeHold) * DAY / (timeLeft - holdBegan));
    metrics.put(Metric.SETTLING_TIME, settling.time());
    metrics.put(Metric.CROSSLINK_BYTES, (double) crosslinkBytes);
    navigation.addTo(metrics);
    return new Metrics(metrics);
  }

  private double deltaV() {
    return IntStream.range(0, world.size()).mapToDouble(i -> world.craft(i).deltaV()).sum();
  }

  /** NaN with no links. The goal's move is the same for every slot, so it drops out. */
  private double judgeShape(double time) {
    Arrays.fill(worstLinkSquares, 0);
    for (int craft = 0; craft < slots.size(); craft++) {
      toLvlh(slots.get(craft).get().at(time, world.frame(), work), time)
          .timesEach(settings.goalScale())
          .apply(goalToLvlh);
      slotErrors[craft].set(world.craft(craft).positionLvlh()).minus(work);
    }
    double worstSquare = edges.isEmpty() ? Double.NaN : 0;
    for (int i = 0; i < edges.size(); i++) {
      LinkGraph.Edge edge = edges.get(i);
      double square = slotErrors[edge.to()].squaredDistance(slotErrors[edge.from()]);
      worstLinkSquares[edge.from()] = Math.max(worstLinkSquares[edge.from()], square);
      worstLinkSquares[edge.to()] = Math.max(worstLinkSquares[edge.to()], square);
      worstSquare = Math.max(worstSquare, square);
    }
    return Math.sqrt(worstSquare);
  }

  private Vector toLvlh(Vector slot, double time) {
    if (settings.slotFrame() == SlotFrame.SUN) {
      world.craft(0).sky().towardSun(time, world.frame().originEci(), sunToEci.i);
      Sky.eclipticPole(sunToEci.j).cross(sunToEci.i).toUnit();
      sunToEci.k.set(sunToEci.i).cross(sunToEci.j);
      slot.apply(sunToEci);
    }
    return settings.slotFrame() == SlotFrame.LVLH
        ? slot
        : slot.applyTransposed(world.frame().toEci());
  }

  private double pointingHalfSine(int craft) {
    PointingSpec wanted = pointings.get(craft).get();
    return wanted.first().isNone()
        ? world.craft(craft).body().bodyToEci().halfAngleSine(goalToEci)
        : pointing.halfSine(craft, wanted, timeLeft);
  }

  private static double degrees(double halfAngleSine) {
    return Math.toDegrees(2 * FastMath.asin(halfAngleSine));
  }
}
