package dev.skein.gnc.control.roe;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.Controller;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.gnc.control.Law;
import dev.skein.gnc.dynamics.MeanElements;
import dev.skein.gnc.elements.RelativeElements;
import dev.skein.gnc.guidance.fuel.Move;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Slots;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code law: roe}. */
@Internal
public final class RoeLaw implements Law {
  static final Key<Double> TOLERANCE =
      Key.of(
              "tolerance_m",
              Type.positive(1e4),
              "How far the mean relative e and i vectors may stray; dl may stray three times that.")
          .byDefault(5);

  /** How long a move takes with no {@code transfer_s}. More would save little. */
  static final int USUAL_ORBITS = 3;

  private static final String NAME = "roe";

  /** The shape error that is within this law's tolerance, in m; 0 if the law is not configured. */
  public static double toleratedShapeError(FlightConfiguration configuration) {
    long steering =
        configuration.formation().members().stream().filter(m -> !m.freeFlying()).count();
    return configuration.control().laws().stream()
        .filter(law -> law.name().equals(NAME))
        .mapToDouble(law -> Math.min(2, steering) * leeway(law.section().get(TOLERANCE)).norm())
        .sum();
  }

  /**
   * How far from its slot a craft within a tolerance can be, on each axis. Along track, that is dl
   * and twice the eccentricity vector.
   */
  static Vec3 leeway(double tolerance) {
    return new Vec3(1, SlotOrbit.DL_TOLERANCES + 2, 1).scale(tolerance);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Keys keys() {
    return Keys.of(TOLERANCE);
  }

  @Override
  public void check(
      FlightConfiguration configuration,
      LawSettings settings,
      GroundKnowledge ground,
      Consumer<String> warnings) {
    new RoeCheck(configuration, settings, ground, warnings).run();
  }

  @Override
  public boolean firesImpulses() {
    return true;
  }

  @Override
  public boolean plansMoves() {
    return true;
  }

  @Override
  public Optional<Move> move(
      Craft craft,
      LawSettings settings,
      FormationFrame frame,
      OwnState state,
      Slots slots,
      double start,
      double end) {
    MeanElements mean = new MeanElements(craft.configuration().gravity());
    mean.follow(frame);
    ElementCourse course = new ElementCourse();
    course.coast.startAt(start, mean);
    mean.convert(frame, state.positionLvlh, state.velocityLvlh, course.coast.elements);
    SlotOrbit slot = new SlotOrbit();
    double tolerance = settings.section().get(TOLERANCE);
    if (!slot.follow(slots, craft.self(), course.coast, tolerance)
        || slot.strayed(course.coast, start) <= tolerance) {
      return Optional.empty();
    }
    double acceleration = BurnExecutor.PLANNED_SHARE * Propulsion.of(craft).acceleration();
    double[] change = course.aim(slot, end, new double[RelativeElements.SIZE]);
    return Optional.of(new Move(course, change, acceleration));
  }

  @Override
  public int usualMoveOrbits() {
    return USUAL_ORBITS;
  }

  @Override
  public boolean usesLinks() {
    return false;
  }

  @Override
  public Controller create(Craft craft, LawSettings settings) {
    return new RoeController(craft, settings);
  }
}
