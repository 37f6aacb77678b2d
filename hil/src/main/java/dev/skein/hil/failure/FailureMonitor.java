package dev.skein.hil.failure;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.verdict.Failure;
import dev.skein.fsw.verdict.Verdict;
import dev.skein.hil.dynamics.Spacecraft;
import dev.skein.hil.dynamics.World;
import dev.skein.hil.geometry.Vector;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.vehicle.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Follows the truth and the events of a run, and gives its failures and warnings. */
@Internal
public final class FailureMonitor {
  /** In metres. A formation that starts in its slots always ends a little out of them. */
  private static final double LEAST_GROWTH = 0.1;

  private final Formation formation;
  private final World world;
  private final Expectations expected;
  private final Consumer<Failure> listener;
  private final Sweep[] bodies;
  private final Proximity proximity;
  private final NavigationWait[] waits;
  private final List<Failure> failures = new ArrayList<>();
  private final Vector position = new Vector();
  private final Vector velocity = new Vector();
  private int breachesTold;
  private double time;
  private double firstShapeError = Double.NaN;
  private double lastShapeError = Double.NaN;

  /** The world is at its start. {@code listener} hears each failure that is known in flight. */
  public FailureMonitor(
      Formation formation, World world, Expectations expected, Consumer<Failure> listener) {
    this.formation = formation;
    this.world = world;
    this.expected = expected;
    this.listener = listener;

    bodies = new Sweep[world.size()];
    for (int craft = 0; craft < bodies.length; craft++) {
      Structure body = formation.member(craft).vehicle().structure();
      bodies[craft] =
          new Sweep(new Box(Vector.of(body.size()), Vector.of(body.centreOfMass()).times(-1)));
    }
    sweep();
    proximity = new Proximity(bodies, expected.keepOut());
    waits = new NavigationWait[world.size()];
    Arrays.setAll(waits, craft -> new NavigationWait(expected.steers()));
  }

  /** Checks the cycle that the world has just flown. False if the truth is no longer finite. */
  public boolean arrive(long cycle) {
    double before = time;
    time = formation.rate().time(cycle);
    boolean finite = true;
    for (int craft = 0; craft < bodies.length; craft++) {
      if (!world.craft(craft).isFinite()) {
        finite = false;
        fail(
            FailureKind.NOT_FINITE,
            craft,
            "Its true state grew without bound, so the run ends here; check its mass and inertia");
      }
    }
    if (finite) {
      sweep();
      proximity.update(before, time);
      tellBreaches();
    }
    return finite;
  }

  /** Notes a failure in the cycle last reached. */
  public void fail(FailureKind kind, int craft, String text) {
    Failure failure = new Failure(Spelling.of(kind), time, name(craft), text);
    failures.add(failure);
    listener.accept(failure);
  }

  /** Takes any event but a failure's own. */
  public void hear(double at, int craft, EventPacket event) {
    waits[craft].hear(at, event);
  }

  /** Takes each cycle's shape error, which is NaN with no links. */
  public void shapeError(double error) {
    firstShapeError = Double.isNaN(firstShapeError) ? error : firstShapeError;
    lastShapeError = error;
  }

  /** Of the run so far, with nothing allowed. */
  public Verdict verdict() {
    List<Failure> all = new ArrayList<>(failures);
    List<String> warnings = new ArrayList<>();
    if (lastShapeError > Math.max(firstShapeError + LEAST_GROWTH, expected.toleratedError())) {
      warnings.add(
          "The shape error ended at %s m, above the %s m at which it started"
              .formatted(
                  SignificantFigures.of(lastShapeError, 4),
                  SignificantFigures.of(firstShapeError, 4)));
    }
    proximity.breaches().stream()
        .filter(b -> !b.startedInside)
        .map(b -> failure(b, true))
        .forEach(all::add);
    warnings.addAll(returns(FailureKind.COLLISION, "overlapping"));
    warnings.addAll(returns(FailureKind.KEEP_OUT, "inside the keep-out"));
    for (int craft = 0; craft < waits.length; craft++) {
      NavigationWait wait = waits[craft];
      wait.reach(time);
      if (wait.failed() && !formation.member(craft).freeFlying()) {
        String text =
            "Waited "
                + SignificantFigures.of(wait.waited(), 9)
                + " s for navigation, and never got it";
        all.add(
            new Failure(
                Spelling.of(FailureKind.NEVER_STEERED), wait.overdueAt(), name(craft), text));
      }
    }
    return new Verdict(all, warnings, List.of());
  }

  /** From the first craft, since about the Earth each moves far more than their distances do. */
  private void sweep() {
    Spacecraft first = world.craft(0);
    for (int i = 0; i < bodies.length; i++) {
      Spacecraft craft = world.craft(i);
      position.set(craft.orbit().positionEci()).minus(first.orbit().positionEci());
      velocity.set(craft.orbit().velocityEci()).minus(first.orbit().velocityEci());
      bodies[i].extend(position, velocity, craft.body().attitude(), formation.rate().period());
    }
  }

  private void tellBreaches() {
    while (breachesTold < proximity.breaches().size()) {
      Proximity.Breach breach = proximity.breaches().get(breachesTold++);
      if (!breach.startedInside) {
        listener.accept(failure(breach, false));
      }
    }
  }

  /** How near the pair came is known only once the run is {@code over}. */
  private Failure failure(Proximity.Breach breach, boolean over) {
    String what =
        breach.kind == FailureKind.COLLISION
            ? "Hit "
            : "Came inside the keep-out of "
                + SignificantFigures.of(expected.keepOut().orElseThrow(), 9)
                + " m about ";
    String nearest =
        over
            ? "; their centres came within " + SignificantFigures.atMost(breach.closest) + " m"
            : "";
    return new Failure(
        Spelling.of(breach.kind),
        breach.time,
        name(breach.one),
        what + name(breach.other) + nearest);
  }

  /** A pair that starts within a limit cannot fail by it, but its return should not go unsaid. */
  private List<String> returns(FailureKind kind, String state) {
    return proximity.breaches().stream()
        .filter(breach -> breach.startedInside && breach.kind == kind)
        .map(
            breach ->
                "%s and %s started %s, parted, and were %s again at %s s"
                    .formatted(
                        name(breach.other),
                        name(breach.one),
                        state,
                        state,
                        SignificantFigures.of(breach.time, 6)))
        .toList();
  }

  private String name(int craft) {
    return formation.member(craft).name();
  }
}
