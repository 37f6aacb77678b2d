package dev.skein.tools.scenario;

import static dev.skein.gnc.control.tracking.LawChecks.threeFigures;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.actuation.BurnSteering;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.sensors.allocation.ThrustAllocator;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.vehicle.Structure;
import dev.skein.sensors.vehicle.Thruster;
import dev.skein.sensors.vehicle.ThrusterSpec;
import dev.skein.sensors.vehicle.VehicleSpec;
import dev.skein.sensors.vehicle.WheelArray;
import dev.skein.sensors.vehicle.WheelSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what a layout of thrusters and wheels can do, and refuses one that cannot be flown. */
final class LayoutCheck {
  private static final List<String> WAYS = List.of("+x", "-x", "+y", "-y", "+z", "-z");
  private static final String FAR_FROM_BODY =
      "one is over ten times the body's size from it; give positions in metres, and size_m too";

  private final VehicleSpec vehicle;
  private final ThrustAllocator thrusters;
  private final double wheelTorque;

  private LayoutCheck(VehicleSpec vehicle) {
    this.vehicle = vehicle;
    thrusters = vehicle.thrusters().allocator();
    wheelTorque = ThrustAllocator.WHEEL_SHARE * vehicle.maxTorque();
  }

  static void check(
      Section top,
      FlightConfiguration flight,
      Formation actual,
      FlightSoftware software,
      Consumer<String> warnings) {
    Set<String> doubts = new LinkedHashSet<>();
    Section shared = top.get(ScenarioKeys.VEHICLE);
    for (int craft = 0; craft < actual.size(); craft++) {
      Section own = top.get(ScenarioKeys.SPACECRAFT).get(craft).get(ScenarioKeys.VEHICLE);
      List<Section> nominal = List.of(own, shared);
      List<Section> truth =
          Stream.concat(
                  nominal.stream().flatMap(v -> v.find(ScenarioKeys.TRUTH).stream()),
                  nominal.stream())
              .toList();
      VehicleSpec believed = flight.vehicle(craft);
      VehicleSpec real = actual.member(craft).vehicle();
      sameCount(
          place(truth, VehicleSpec.THRUSTERS, ThrusterSpec.UNITS),
          real.thrusters().count(),
          believed.thrusters().count());
      sameCount(
          place(truth, VehicleSpec.WHEELS, WheelSpec.AXES),
          real.wheels().count(),
          believed.wheels().count());
      Place place = place(nominal, VehicleSpec.THRUSTERS, ThrusterSpec.UNITS);
      if (isFarFromBody(believed, believed.thrusters().units().stream().map(Thruster::position))) {
        doubts.add(place.say(FAR_FROM_BODY));
      }
      if (isFarFromBody(believed, believed.structure().antennas().stream())) {
        doubts.add(place(nominal, VehicleSpec.AFF, Structure.ANTENNAS).say(FAR_FROM_BODY));
      }
      new LayoutCheck(believed).admit(flight, actual.member(craft), software, place, doubts::add);
    }
    doubts.forEach(warnings);
  }

  /** A few lines for each layout but the default one, under the names of the craft that have it. */
  static List<String> describe(Formation formation) {
    Map<List<String>, List<String>> craftByLayout = new LinkedHashMap<>();
    for (Member member : formation.members()) {
      VehicleSpec vehicle = member.vehicle();
      if (!vehicle.hasDefaultLayout()) {
        craftByLayout
            .computeIfAbsent(new LayoutCheck(vehicle).lines(), lines -> new ArrayList<>())
            .add(member.name());
      }
    }
    List<String> result = new ArrayList<>();
    craftByLayout.forEach(
        (lines, names) -> {
          result.add("Layout of " + String.join(", ", names) + ":");
          lines.forEach(line -> result.add("  " + line));
        });
    return result;
  }

  private static Place place(List<Section> vehicles, Key<Section> device, Key<?> key) {
    return vehicles.stream()
        .map(vehicle -> vehicle.get(device))
        .filter(section -> section.has(key))
        .map(section -> section.place(key))
        .findFirst()
        .orElse(vehicles.get(vehicles.size() - 1).place());
  }

  /** Booms are longer than a body, but a slip of units makes them far longer. */
  private static boolean isFarFromBody(VehicleSpec vehicle, Stream<Vec3> places) {
    return places.anyMatch(at -> at.norm() > 10 * vehicle.structure().size().maxAbs());
  }

  private static void sameCount(Place place, int real, int believed) {
    if (real != believed) {
      throw place.error(
          "the truth has %s and the flight side commands %s; list as many in both"
              .formatted(real, believed));
    }
  }

  private void admit(
      FlightConfiguration flight,
      Member member,
      FlightSoftware software,
      Place place,
      Consumer<String> warnings) {
    List<LawSettings> laws =
        flight.control().laws().stream()
            .filter(law -> !law.name().equals(ControlSettings.NO_LAW))
            .toList();
    if (laws.isEmpty()) {
      return;
    }
    if (!member.freeFlying() && vehicle.turnsToBurn()) {
      String unpushed = lacking(way -> thrusters.mostForce(way, 0, wheelTorque));
      for (LawSettings law : laws) {
        Optional<String> objection = objectionToTurning(flight, law, software);
        if (objection.isPresent()) {
          throw place.error(
              "cannot push %s along body %s, and %s"
                  .formatted(member.name(), unpushed, objection.get()));
        }
      }
    }
    String unturned = lacking(way -> thrusters.mostTorque(way, 0));
    // Nobody expects couples of a craft that has to turn to burn.
    if (!unturned.isEmpty() && !vehicle.turnsToBurn()) {
      warnings.accept(
          place.say(
              "give no pure torque about "
                  + unturned
                  + ", so the wheels may fill with no way to unload them; add or cant units"));
    }
  }

  private Optional<String> objectionToTurning(
      FlightConfiguration flight, LawSettings law, FlightSoftware software) {
    if (vehicle.maxForce() == 0) {
      return Optional.of(
          "has no other direction to turn to; aim a unit through the centre of mass");
    }
    List<String> impulsive = software.impulsiveLaws();
    if (!impulsive.contains(law.name())) {
      return Optional.of(
          "the law %s thrusts all the time; add units, or use a law that fires impulses, for which the craft can turn: %s"
              .formatted(law.name(), String.join(", ", impulsive)));
    }
    if (flight.control().keepOut().isPresent()) {
      return Optional.of("the keep-out guard cannot wait for a turn; add units, or fly without it");
    }
    double turn = BurnSteering.longestTurn(vehicle, flight.rate());
    return software.hasTimeToTurn(law, vehicle, flight.rate())
        ? Optional.empty()
        : Optional.of(
            "turning for a burn may take %s s; give the law %s a period_s of at least twice that"
                .formatted((long) Math.ceil(turn), law.name()));
  }

  private static String lacking(ToDoubleFunction<Vec3> authority) {
    return IntStream.range(0, WAYS.size())
        .filter(way -> authority.applyAsDouble(ThrustAllocator.way(way, new Vec3())) == 0)
        .mapToObj(WAYS::get)
        .collect(Collectors.joining(", "));
  }

  private List<String> lines() {
    WheelArray wheels = new WheelArray(vehicle.wheels().axes());
    int count = vehicle.thrusters().count();
    IntPredicate whole =
        unit -> thrusters.pushesEveryWay(1 << unit, 0) && thrusters.turnsEveryWay(1 << unit);
    IntPredicate pushes = unit -> thrusters.pushesEveryWay(1 << unit, wheelTorque);
    boolean turns = vehicle.turnsToBurn();
    IntPredicate burns = unit -> thrusters.strongest(1 << unit, wheelTorque, new Vec3()) > 0;
    IntPredicate spare = unit -> wheels.spans(wheels.all() & ~(1 << unit));
    boolean couples = thrusters.turnsEveryWay(0);
    return Stream.of(
            "force with no torque, N: " + row(way -> thrusters.mostForce(way, 0, 0)),
            "torque with no force, N m: " + row(way -> thrusters.mostTorque(way, 0)),
            couples ? "" : "the thrusters cannot unload the wheels about every axis",
            loss("thruster", count, whole, "survived"),
            loss(
                "thruster",
                count,
                whole.negate().and(pushes),
                "it pushes every way, but may be unable to unload its wheels"),
            turns
                ? "it cannot push every way, and turns for each burn"
                : loss("thruster", count, pushes.negate(), "it cannot push every way"),
            turns ? loss("thruster", count, burns, "it can still burn") : "",
            turns ? loss("thruster", count, burns.negate(), "it cannot burn") : "",
            loss("wheel", wheels.count(), spare, "survived"),
            loss(
                "wheel",
                wheels.count(),
                spare.negate(),
                couples ? "the thrusters must hold its attitude" : "it cannot hold its attitude"))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static String row(ToDoubleFunction<Vec3> authority) {
    return IntStream.range(0, WAYS.size())
        .mapToObj(
            way ->
                WAYS.get(way)
                    + " "
                    + threeFigures(authority.applyAsDouble(ThrustAllocator.way(way, new Vec3()))))
        .collect(Collectors.joining(", "));
  }

  private static String loss(String device, int count, IntPredicate applies, String outcome) {
    List<String> units =
        IntStream.range(0, count).filter(applies).mapToObj(Integer::toString).toList();
    String which =
        units.size() == count ? "any one " + device : device + " " + String.join(" or ", units);
    return units.isEmpty() ? "" : "loss of " + which + ": " + outcome;
  }
}
