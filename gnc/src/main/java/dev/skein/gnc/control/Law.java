package dev.skein.gnc.control;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.guidance.fuel.Move;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Slots;
import dev.skein.sensors.formation.Formation;
import java.util.Optional;
import java.util.function.Consumer;

/** A formation law: its name, its scenario keys, what it needs, and its flight component. */
public interface Law {
  /** What a scenario writes after {@code law:}. */
  String name();

  /** Its own keys under {@code control}. */
  Keys keys();

  /**
   * Values for its own keys that suit this formation better than their declared defaults. They are
   * written into the scenario on the ground, wherever it leaves the key out.
   */
  default Node.Mapping defaults(Formation formation, LawSettings settings) {
    return Node.Mapping.EMPTY;
  }

  /**
   * Runs on the ground, before any flight. Throws a {@code SettingsException} if the law cannot
   * work with this configuration, and gives {@code warnings} a sentence for each doubt.
   */
  default void check(
      FlightConfiguration configuration,
      LawSettings settings,
      GroundKnowledge ground,
      Consumer<String> warnings) {}

  /**
   * Whether it thrusts in one impulse a period, which may come up to half a period late. Only such
   * a law can fly a craft that must turn for each burn.
   */
  default boolean firesImpulses() {
    return false;
  }

  /**
   * Whether it plans its own moves under {@code transfer_s}. If not, the slots that it reads follow
   * the planned paths.
   */
  @Internal
  default boolean plansMoves() {
    return false;
  }

  /** How many orbits one of its own moves takes with no {@code transfer_s}; 0 if it makes none. */
  @Internal
  default int usualMoveOrbits() {
    return 0;
  }

  /**
   * On the ground, for a law that plans its own moves: what it would ask of the planner, given the
   * frame and the craft's state at the move's start. Empty if it would make no move.
   */
  @Internal
  default Optional<Move> move(
      Craft craft,
      LawSettings settings,
      FormationFrame frame,
      OwnState state,
      Slots slots,
      double start,
      double end) {
    return Optional.empty();
  }

  /** Whether it reads {@code links}. With a tracker, those cost crosslink traffic. */
  default boolean usesLinks() {
    return true;
  }

  /** Makes one craft's controller. The free flyer has one too, whose thrust is ignored. */
  Controller create(Craft craft, LawSettings settings);
}
