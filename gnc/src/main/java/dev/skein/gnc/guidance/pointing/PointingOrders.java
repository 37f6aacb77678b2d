package dev.skein.gnc.guidance.pointing;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Demand;
import dev.skein.sensors.formation.Aim;
import dev.skein.sensors.formation.PointingSpec;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The pointing that stands: the scenario's, or the last one commanded. It outlives a restart. */
@Internal
public final class PointingOrders {
  /** A command, for the component that holds these orders to declare. */
  public record Command(
      String name,
      String description,
      Function<CommandPacket, Outcome> handler,
      List<Argument> arguments) {}

  private record RetainedAim(
      RetainedVector axis, Retained target, RetainedVector direction, Retained craft) {
    static RetainedAim of(String prefix, Function<String, Retained> declare) {
      return new RetainedAim(
          RetainedVector.of(prefix + "Axis-", declare),
          declare.apply(prefix + "Target"),
          RetainedVector.of(prefix + "Direction-", declare),
          declare.apply(prefix + "Craft"));
    }

    Aim get() {
      return new Aim(
          axis.get(), Aim.Target.values()[(int) target.get()], direction.get(), (int) craft.get());
    }

    void set(Aim aim) {
      axis.set(aim.axisBody());
      target.set(aim.target().ordinal());
      direction.set(aim.directionEci());
      craft.set(aim.craft());
    }
  }

  private static final double LONGEST = 1e12;
  private static final List<Argument> AXIS = vectorArguments("axis_");
  private static final List<Argument> DIRECTION = vectorArguments("eci_");

  private final Craft craft;
  private final Sightlines sightlines;
  private final Input<Demand> demand;
  private final Argument at;
  private final Retained commanded;
  private final RetainedAim first;
  private final RetainedAim second;
  private PointingSpec pointing;
  private boolean changed;

  /** {@code retain} declares a retained number that starts at 0. */
  public PointingOrders(
      Craft craft, Sightlines sightlines, Input<Demand> demand, Function<String, Retained> retain) {
    this.craft = craft;
    this.sightlines = sightlines;
    this.demand = demand;
    at = Argument.choice("at", Aim.words(craft.formation().names()));
    commanded = retain.apply("pointingCommanded");
    first = RetainedAim.of("first", retain);
    second = RetainedAim.of("second", retain);
    pointing = craft.member().pointing();
  }

  public List<Command> commands() {
    List<Argument> named = Stream.concat(AXIS.stream(), Stream.of(at)).toList();
    List<Argument> inertial = Stream.concat(AXIS.stream(), DIRECTION.stream()).toList();
    return List.of(
        new Command(
            "point-at",
            "Holds a body axis at a target, and leaves the turn about it free.",
            command -> aimFirst(named(command)),
            named),
        new Command(
            "point-inertial",
            "Holds a body axis along a direction in EME2000, and leaves the turn about it free.",
            command -> aimFirst(inertial(command)),
            inertial),
        new Command(
            "point-second-at",
            "Settles that turn: a second body axis comes as near to a target as it can.",
            command -> aimSecond(named(command)),
            named),
        new Command(
            "point-second-inertial",
            "Settles that turn by a direction in EME2000.",
            command -> aimSecond(inertial(command)),
            inertial),
        new Command(
            "point-frame",
            "Ends any pointing, so that the craft holds the formation frame or its law's attitude.",
            command -> adopt(PointingSpec.NONE),
            List.of()));
  }

  public PointingSpec pointing() {
    return pointing;
  }

  /** Whether a command has changed the pointing since the last call. */
  public boolean takeChange() {
    boolean was = changed;
    changed = false;
    return was;
  }

  /** Call it after a restart. */
  public void resume() {
    if (commanded.get() != 0) {
      pointing = new PointingSpec(first.get(), second.get());
    }
  }

  private Outcome aimFirst(Aim aim) {
    return order(aim, new PointingSpec(aim, Aim.NONE));
  }

  private Outcome aimSecond(Aim aim) {
    return pointing.first().isNone()
        ? Outcome.rejected("there is no first axis; send point-at or point-inertial first")
        : order(aim, new PointingSpec(pointing.first(), aim));
  }

  private Outcome order(Aim aim, PointingSpec wanted) {
    return PointingCheck.objection(craft, aim)
        .or(() -> objectionNow(aim))
        .or(wanted::conflict)
        .map(Outcome::rejected)
        .orElseGet(() -> adopt(wanted));
  }

  private Optional<String> objectionNow(Aim aim) {
    if (aim.axisBody().norm() == 0
        || (aim.target() == Aim.Target.INERTIAL && aim.directionEci().norm() == 0)) {
      return Optional.of("a vector of no length gives no direction");
    }
    if (aim.target() == Aim.Target.CRAFT && !sightlines.sees(aim.craft())) {
      return Optional.of(
          "navigation has no estimate of " + craft.formation().member(aim.craft()).name());
    }
    return switch (demand.hasValue() ? demand.latest().steering : Demand.Steering.HOLD) {
      case FREE -> Optional.of("the law in use gives no torque");
      case TORQUE -> Optional.of("the law in use steers attitude itself");
      case HOLD -> Optional.empty();
    };
  }

  private Outcome adopt(PointingSpec wanted) {
    pointing = wanted;
    changed = true;
    commanded.set(1);
    first.set(wanted.first());
    second.set(wanted.second());
    return Outcome.ACCEPTED;
  }

  private Aim named(CommandPacket command) {
    return Aim.at(vector(command, AXIS), command.choice(at), craft.formation().names());
  }

  private static Aim inertial(CommandPacket command) {
    return Aim.inertial(vector(command, AXIS), vector(command, DIRECTION));
  }

  private static Vec3 vector(CommandPacket command, List<Argument> parts) {
    Vec3 vector =
        new Vec3(
            command.real(parts.get(0)), command.real(parts.get(1)), command.real(parts.get(2)));
    return vector.norm() < Aim.SHORTEST ? vector.zero() : vector;
  }

  private static List<Argument> vectorArguments(String prefix) {
    return Stream.of("x", "y", "z")
        .map(axis -> Argument.real(prefix + axis, "", -LONGEST, LONGEST))
        .toList();
  }
}
