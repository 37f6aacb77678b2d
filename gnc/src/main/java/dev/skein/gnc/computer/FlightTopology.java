package dev.skein.gnc.computer;

import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.RateGroup;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.actuation.AttitudeController;
import dev.skein.gnc.actuation.BurnSteering;
import dev.skein.gnc.actuation.MomentumManager;
import dev.skein.gnc.actuation.SlewingController;
import dev.skein.gnc.actuation.ThrusterMonitor;
import dev.skein.gnc.actuation.WheelMonitor;
import dev.skein.gnc.attitude.AttitudeEstimator;
import dev.skein.gnc.attitude.GyroStellarEstimator;
import dev.skein.gnc.computer.ChosenExtensions.Choice;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.Controller;
import dev.skein.gnc.control.Law;
import dev.skein.gnc.control.LawSelector;
import dev.skein.gnc.guidance.SlotKeeper;
import dev.skein.gnc.guidance.transfer.PlansMoves;
import dev.skein.gnc.guidance.transfer.TransferGuidance;
import dev.skein.gnc.mode.DeviceIsolation;
import dev.skein.gnc.mode.ModeManager;
import dev.skein.gnc.navigation.formation.AffNavigator;
import dev.skein.gnc.navigation.formation.RelativeNavigation;
import dev.skein.gnc.navigation.formation.StateNavigator;
import dev.skein.gnc.navigation.formation.TrackerLinks;
import dev.skein.gnc.navigation.formation.TrackerNavigator;
import dev.skein.gnc.navigation.link.LinkNavigator;
import dev.skein.gnc.navigation.orbit.OrbitNavigator;
import dev.skein.gnc.safety.KeepOutGuard;
import dev.skein.gnc.safety.TrafficWatch;
import dev.skein.gnc.signal.AttitudeRequest;
import dev.skein.gnc.signal.Groups;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Signals;
import dev.skein.sensors.aff.AffDriver;
import dev.skein.sensors.attitude.GyroDriver;
import dev.skein.sensors.attitude.StarTrackerDriver;
import dev.skein.sensors.crosslink.CrosslinkDriver;
import dev.skein.sensors.formation.Aim;
import dev.skein.sensors.position.GnssDriver;
import dev.skein.sensors.position.TrackerDriver;
import dev.skein.sensors.thruster.ThrusterDriver;
import dev.skein.sensors.vehicle.VehicleSpec;
import dev.skein.sensors.wheel.TachometerDriver;
import dev.skein.sensors.wheel.WheelDriver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One flight computer: its components in running order, then its wires. Only a law's controller and
 * a plugin's components wire themselves, to the {@link Signals}.
 *
 * <p>Within a rate group, components run in the order made here, which also numbers their telemetry
 * packets.
 */
final class FlightTopology {
  /** The built-in relative navigation from one kind of sensor. */
  private record Navigation(
      Output<OwnState> state,
      Output<LinkEstimates> links,
      @Nullable Output<AttitudeRequest> turn,
      BiConsumer<Topology.Builder, Signals> wires)
      implements RelativeNavigation {
    @Override
    public void connect(Topology.Builder topology, Signals signals) {
      wires.accept(topology, signals);
    }
  }

  private final Topology.Builder topology;
  private final Signals signals;

  private final GnssDriver gnss;
  private final StarTrackerDriver starTracker;
  private final GyroDriver gyro;
  private final AttitudeEstimator estimator;
  private final OrbitNavigator orbit;
  private final RelativeNavigation navigation;
  private final SlotKeeper slots;
  private final ModeManager modes;
  private final @Nullable TransferGuidance transfer;
  private final Map<String, PlansMoves> movePlanners = new TreeMap<>();
  private final LawSelector selector;
  private final @Nullable TrafficWatch traffic;
  private final @Nullable KeepOutGuard guard;
  private final TachometerDriver tachometers;
  private final WheelMonitor wheelMonitor;
  private final ThrusterMonitor thrusterMonitor;
  private final AttitudeController controller;
  private final @Nullable BurnSteering burns;
  private final MomentumManager momentum;
  private final WheelDriver wheels;
  private final ThrusterDriver thrusters;

  private final Craft craft;
  private final Groups groups;
  private final ChosenExtensions extensions;

  FlightTopology(
      Craft craft, Function<LawSettings, Optional<Law>> laws, ChosenExtensions extensions) {
    this.craft = craft;
    this.extensions = extensions;
    CycleRate rate = craft.rate();
    VehicleSpec vehicle = craft.vehicle();
    ControlSettings control = craft.configuration().control();
    topology = Topology.at(rate);
    groups = Groups.addTo(topology, rate);

    DeviceIsolation isolation = groups.sensing().add(new DeviceIsolation(vehicle::units));
    CrosslinkDriver radio =
        groups.sensing().add(new CrosslinkDriver(craft.formation(), craft.self()));
    boolean hasGnss = craft.member().freeFlying() && craft.configuration().inOrbit();
    gnss = groups.sensing().add(new GnssDriver(vehicle.gnss(), rate, hasGnss));
    starTracker = groups.sensing().add(new StarTrackerDriver(vehicle.starTracker(), rate));
    gyro = groups.sensing().add(new GyroDriver(rate));

    estimator =
        groups.estimation().add("attitudeEstimator", attitudeEstimator(craft, groups, extensions));
    orbit = groups.estimation().add(new OrbitNavigator(craft));

    boolean linksWanted =
        control.laws().stream().flatMap(law -> laws.apply(law).stream()).anyMatch(Law::usesLinks)
            || craft.formation().members().stream()
                .anyMatch(m -> m.pointing().has(Aim.Target.CRAFT));
    navigation = relativeNavigation(craft, groups, extensions, linksWanted);

    slots = groups.guidance().add(new SlotKeeper(craft));
    modes = groups.guidance().add(new ModeManager(craft));
    boolean plans =
        control.transfer().isPresent()
            || control.laws().stream()
                .flatMap(law -> laws.apply(law).stream())
                .anyMatch(Law::plansMoves);
    transfer = plans ? groups.guidance().add("transfer", new TransferGuidance(craft)) : null;

    List<Controller> controllers = new ArrayList<>();
    for (LawSettings settings : control.laws()) {
      laws.apply(settings)
          .map(law -> groups.control().add(law.name(), law.create(craft, settings)))
          .ifPresent(
              made -> {
                controllers.add(made);
                if (made instanceof PlansMoves planner) {
                  movePlanners.put(settings.name(), planner);
                }
              });
    }
    selector = groups.control().add(new LawSelector(craft, controllers));
    boolean guarded = control.keepOut().isPresent();
    traffic = guarded ? groups.control().add(new TrafficWatch(craft)) : null;
    guard = guarded ? groups.control().add(new KeepOutGuard(craft)) : null;

    RateGroup actuation = groups.actuation();
    tachometers = actuation.add(new TachometerDriver(vehicle.wheels()));
    wheelMonitor = actuation.add(new WheelMonitor(vehicle.wheels(), rate));
    thrusterMonitor = actuation.add(new ThrusterMonitor(vehicle, rate));
    controller = actuation.add("attitudeController", attitudeController(craft, groups, extensions));
    boolean mayTurn = vehicle.turnsToBurn() || turnsAfterFailure(craft, laws);
    burns = mayTurn ? actuation.addUnnumbered(new BurnSteering(vehicle)) : null;
    momentum = actuation.add(new MomentumManager(vehicle));
    wheels = actuation.add(new WheelDriver(vehicle, rate));
    thrusters = actuation.add(new ThrusterDriver(vehicle, rate));

    signals =
        new Signals(
            isolation.isolation,
            radio.neighbours,
            estimator.estimate,
            orbit.frame,
            navigation.links(),
            navigation.state(),
            transfer == null ? slots.slots : transfer.slots,
            transfer == null ? modes.engagement : transfer.engagement,
            guard == null ? selector.demand : guard.guarded,
            thrusters.thrust,
            momentum.status);
  }

  /** Call it once. */
  Topology build() {
    wireEstimation();
    navigation.connect(topology, signals);
    wireControl();
    wireTransfer();
    wireActuatorMonitors();
    wireActuation();
    for (Choice<Extension> each : extensions.all()) {
      each.factory().install(craft, each.settings(), groups, topology, signals);
    }
    return topology.build();
  }

  private void wireEstimation() {
    topology
        .connect(signals.isolation(), gnss.isolation)
        .connect(gnss.sample, orbit.gnss)
        .connectDelayed(signals.thrust(), orbit.thrust)
        .connect(signals.isolation(), starTracker.isolation)
        .connect(signals.isolation(), gyro.isolation)
        .connect(starTracker.sample, estimator.fix)
        .connect(gyro.sample, estimator.gyro)
        .connectDelayed(signals.thrust(), estimator.thrust);
    estimator.connect(topology, signals);
  }

  private static RelativeNavigation affNavigation(Craft craft, Groups groups) {
    AffDriver driver = groups.sensing().add(new AffDriver(craft.formation(), craft.self()));
    LinkNavigator filters = groups.navigation().add(new LinkNavigator(craft));
    AffNavigator own = groups.navigation().add("ownState", new AffNavigator(craft));
    return new Navigation(
        own.state,
        filters.estimates,
        filters.mayTurn() ? filters.turn : null,
        (topology, signals) ->
            wireOwnState(topology, signals, own)
                .connect(signals.isolation(), driver.isolation)
                .connect(driver.samples, filters.samples)
                .connect(signals.attitude(), filters.attitude)
                .connect(signals.frame(), filters.frame)
                .connectDelayed(own.state, filters.state)
                .connectDelayed(signals.thrust(), filters.thrust)
                .connect(filters.estimates, own.links));
  }

  private static RelativeNavigation trackerNavigation(
      Craft craft, Groups groups, boolean linksWanted) {
    int period = craft.formation().navigation().period();
    TrackerDriver driver = groups.sensing().add(new TrackerDriver(period, craft.rate()));
    TrackerNavigator own = groups.navigation().add("ownState", new TrackerNavigator(craft));
    TrackerLinks exchange = groups.navigation().add(new TrackerLinks(craft, linksWanted));
    return new Navigation(
        own.state,
        exchange.links,
        null,
        (topology, signals) ->
            wireOwnState(topology, signals, own)
                .connect(signals.isolation(), driver.isolation)
                .connect(driver.sample, own.fix)
                .connect(own.state, exchange.state)
                .connect(signals.frame(), exchange.frame));
  }

  private static Topology.Builder wireOwnState(
      Topology.Builder topology, Signals signals, StateNavigator own) {
    return topology
        .connect(signals.attitude(), own.attitude)
        .connect(signals.frame(), own.frame)
        .connectDelayed(signals.thrust(), own.thrust);
  }

  private void wireControl() {
    topology
        .connect(signals.frame(), slots.frame())
        .connect(signals.attitude(), modes.attitude)
        .connect(signals.frame(), modes.frame)
        .connect(signals.state(), modes.state)
        .connect(signals.links(), modes.links)
        .connectDelayed(signals.actuators(), modes.actuators)
        .connectDelayed(selector.status, modes.lawStatus);
    // Gives each law's controller the signals, and takes its demand.
    selector.connect(topology, signals);
    if (traffic != null && guard != null) {
      topology
          .connect(selector.demand, traffic.demand)
          .connect(signals.frame(), traffic.frame)
          .connect(signals.state(), traffic.state)
          .connect(signals.links(), traffic.links)
          // The guard counts motion along a planned path as speed, and a slot's own drift not.
          .connect(slots.slots, traffic.slots)
          .connect(signals.neighbours(), traffic.radio)
          .connect(signals.engagement(), traffic.engagement)
          .connectDelayed(signals.actuators(), traffic.actuators)
          .connectDelayed(signals.thrust(), traffic.thrust)
          .connect(selector.demand, guard.demand)
          .connect(traffic.encounters, guard.encounters)
          .connect(signals.attitude(), guard.attitude)
          .connect(signals.frame(), guard.frame);
    }
  }

  private void wireTransfer() {
    if (transfer == null) {
      return;
    }
    topology
        .connect(slots.slots, transfer.givenSlots)
        .connect(modes.engagement, transfer.mode)
        .connect(signals.frame(), transfer.frame)
        .connect(signals.state(), transfer.state);
    for (Map.Entry<String, PlansMoves> law : movePlanners.entrySet()) {
      topology
          .connect(transfer.obstacles, law.getValue().obstacles())
          .connectDelayed(law.getValue().path(), transfer.pathOf(law.getKey()));
    }
  }

  private void wireActuatorMonitors() {
    topology
        .connect(signals.isolation(), wheelMonitor.isolation)
        .connect(tachometers.readings, wheelMonitor.readings)
        .connectDelayed(wheels.commanded, wheelMonitor.commanded)
        .connect(signals.isolation(), thrusterMonitor.isolation)
        .connect(signals.attitude(), thrusterMonitor.attitude)
        .connect(tachometers.readings, thrusterMonitor.wheels)
        .connect(wheelMonitor.health, thrusterMonitor.wheelHealth)
        .connectDelayed(signals.thrust(), thrusterMonitor.thrust);
  }

  private static boolean turnsAfterFailure(Craft craft, Function<LawSettings, Optional<Law>> laws) {
    return craft.configuration().control().laws().stream()
        .anyMatch(
            settings ->
                laws.apply(settings)
                    .filter(
                        law ->
                            BurnSteering.hasTimeToTurn(
                                law, settings, craft.vehicle(), craft.rate()))
                    .isPresent());
  }

  private void wireActuation() {
    if (burns != null) {
      topology
          .connect(signals.demand(), burns.demand)
          .connect(controller.bodyDemand, burns.unsteered)
          .connect(signals.attitude(), burns.attitude)
          .connect(signals.frame(), burns.frame)
          .connect(thrusterMonitor.health, burns.health)
          .connectDelayed(signals.thrust(), burns.thrust)
          .connectDelayed(burns.request, controller.attitudeRequest("burnTurn"));
    }
    topology
        .connect(signals.demand(), controller.demand)
        .connect(signals.attitude(), controller.attitude)
        .connect(signals.frame(), controller.frame)
        .connect(signals.state(), controller.pointingState)
        .connect(signals.links(), controller.pointingLinks)
        .connect(burns == null ? controller.bodyDemand : burns.steered, momentum.demand)
        .connect(signals.attitude(), momentum.attitude)
        .connect(tachometers.readings, momentum.wheels)
        .connect(wheelMonitor.health, momentum.wheelHealth)
        .connect(thrusterMonitor.health, momentum.thrusterHealth)
        .connect(momentum.wheelRequest, wheels.request)
        .connect(tachometers.readings, wheels.readings)
        .connect(wheelMonitor.health, wheels.health)
        .connect(momentum.thrustRequest, thrusters.request)
        .connect(wheels.shortfallBody, thrusters.wheelShortfallBody)
        .connect(thrusterMonitor.health, thrusters.health);
    if (navigation instanceof Navigation builtIn && builtIn.turn() != null) {
      topology.connect(builtIn.turn(), controller.attitudeRequest("ambiguityTurn"));
    }
    controller.connect(topology, signals);
  }

  private static AttitudeEstimator attitudeEstimator(
      Craft craft, Groups groups, ChosenExtensions extensions) {
    Choice<AttitudeEstimatorFactory> choice =
        extensions.choose(
            AttitudeEstimatorFactory.class,
            (own, settings, into) -> new GyroStellarEstimator(own.vehicle(), own.rate()));
    return choice.factory().attitudeEstimator(craft, choice.settings(), groups);
  }

  private static RelativeNavigation relativeNavigation(
      Craft craft, Groups groups, ChosenExtensions extensions, boolean linksWanted) {
    Choice<RelativeNavigationFactory> choice =
        extensions.choose(
            RelativeNavigationFactory.class,
            (own, settings, into) ->
                own.formation().usesAff()
                    ? affNavigation(own, into)
                    : trackerNavigation(own, into, linksWanted));
    return choice.factory().relativeNavigation(craft, choice.settings(), groups);
  }

  private static AttitudeController attitudeController(
      Craft craft, Groups groups, ChosenExtensions extensions) {
    Choice<AttitudeControllerFactory> choice =
        extensions.choose(
            AttitudeControllerFactory.class, (own, settings, into) -> new SlewingController(own));
    return choice.factory().attitudeController(craft, choice.settings(), groups);
  }
}
