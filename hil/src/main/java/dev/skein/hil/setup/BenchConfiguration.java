package dev.skein.hil.setup;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.almanac.Sources;
import dev.skein.hil.device.CrosslinkSettings;
import dev.skein.hil.dynamics.Launcher;
import dev.skein.hil.dynamics.Start;
import dev.skein.hil.dynamics.World;
import dev.skein.hil.environment.Environment;
import dev.skein.hil.environment.Gravity;
import dev.skein.hil.equipment.Equipment;
import dev.skein.hil.external.Attachment;
import dev.skein.hil.external.Attachments;
import dev.skein.hil.external.ExternalDevice;
import dev.skein.hil.fault.Fault;
import dev.skein.hil.fault.FaultReader;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.orbit.Conic;
import dev.skein.hil.orbit.OrbitKeys;
import dev.skein.hil.orbit.OrbitReader;
import dev.skein.hil.orbit.OrbitState;
import dev.skein.hil.scoring.ScoringSettings;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.SlotFrame;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * All that the bench needs to fly a scenario, checked. Any number of benches may share one.
 *
 * @param lastCycle cycles 0 to this are flown
 * @param outputPeriod in cycles
 * @param origin the formation frame's at time 0; none in deep space
 * @param files those that the scenario names, and that were read
 * @param attachments the real devices
 */
public record BenchConfiguration(
    Formation formation,
    long seed,
    Instant epoch,
    long lastCycle,
    int outputPeriod,
    Environment environment,
    Optional<OrbitState> origin,
    List<Start> starts,
    CrosslinkSettings crosslink,
    List<Fault> faults,
    ScoringSettings scoring,
    List<Path> files,
    List<Attachment> attachments) {

  private static final Instant USUAL_EPOCH = Instant.ofEpochSecond(1_767_225_600);

  /** With one real device at most, over MQTT. */
  public BenchConfiguration(
      Formation formation,
      long seed,
      Instant epoch,
      long lastCycle,
      int outputPeriod,
      Environment environment,
      Optional<OrbitState> origin,
      List<Start> starts,
      CrosslinkSettings crosslink,
      List<Fault> faults,
      ScoringSettings scoring,
      Optional<ExternalDevice> external,
      List<Path> files) {
    this(
        formation,
        seed,
        epoch,
        lastCycle,
        outputPeriod,
        environment,
        origin,
        starts,
        crosslink,
        faults,
        scoring,
        files,
        external.map(Attachment::of).stream().toList());
  }

  /** Reads {@link BenchKeys} from a scenario's top section and each craft's. */
  public static BenchConfiguration read(
      Section top,
      List<Section> spacecraft,
      Formation actual,
      Path scenarioFolder,
      Consumer<String> warnings) {
    CycleRate rate = actual.rate();
    long lastCycle = RunKeys.lastCycle(top, rate);
    Section nature = top.get(Environment.KEY);
    Sources sources = new Sources(scenarioFolder, nature, warnings);
    OrbitReader orbits = new OrbitReader(sources);
    Instant epoch = top.find(BenchKeys.EPOCH).orElseGet(() -> unsaidEpoch(top, spacecraft, orbits));
    Optional<Section> reference = StartReader.referenceOrbit(top, spacecraft, actual);
    Environment environment =
        reference.isPresent()
            ? Environment.inOrbit(nature, sources, epoch, rate.time(lastCycle))
            : Environment.inDeepSpace(nature, sources);
    Gravity gravity = environment.gravity();
    StartReader starts =
        new StartReader(reference, orbit -> orbits.state(orbit, epoch, gravity), gravity);
    Optional<OrbitState> origin = starts.origin(spacecraft.get(0), actual.hasFreeFlyer());
    spacecraft.forEach(craft -> StartReader.checkElements(craft, origin, SlotFrame.of(top)));
    Equipment equipment = new Equipment(actual, reference.isPresent());
    FaultReader faults = new FaultReader(actual, lastCycle, warnings);
    return new BenchConfiguration(
        actual,
        top.get(BenchKeys.SEED),
        epoch,
        lastCycle,
        rate.period(top, BenchKeys.OUTPUT_PERIOD, 1),
        environment,
        origin,
        spacecraft.stream().map(craft -> starts.read(craft, origin)).toList(),
        CrosslinkSettings.read(top.get(CrosslinkSettings.KEY), rate),
        top.find(FaultReader.KEY).orElse(List.of()).stream()
            .map(fault -> faults.read(fault, equipment))
            .toList(),
        ScoringSettings.read(top.get(ScoringSettings.KEY), rate, lastCycle)
            .withSlotFrame(SlotFrame.of(top)),
        sources.files(),
        Attachments.read(top, equipment));
  }

  /** The truth at time 0. */
  public World createWorld() {
    double seconds = formation.rate().time(lastCycle);
    return new World(formation, new Launcher(environment, epoch, seconds, seed), origin, starts);
  }

  /** The first real device. */
  public Optional<ExternalDevice> external() {
    return attachments.stream().map(Attachment::device).findFirst();
  }

  /** For a run with no broker and no ports, which would fly models in the real devices' place. */
  public void requireNoExternalDevice() {
    requireNoBroker();
    if (external().isPresent()) {
      throw external()
          .get()
          .place()
          .error("a real device serves one run at a time; fly with run, or take this key out");
    }
  }

  /** Refuses a real device that is reached over MQTT. */
  @Internal
  public void requireNoBroker() {
    for (Attachment real : attachments) {
      if (real.needsBroker()) {
        throw real.device()
            .place()
            .error(
                "a real device needs a broker; fly with run --link mqtt --broker URL, give it a serial or UDP port, or take this key out");
      }
    }
  }

  /** In seconds, on top of one cycle. */
  public double crosslinkDelay() {
    return formation.rate().time(crosslink.delay());
  }

  /** Zero in deep space. */
  public double mu() {
    return environment.gravity().mu();
  }

  /** What the flight side is told of gravity: none, two-body, j2 or field. */
  public String flightGravity() {
    return environment.gravityModel();
  }

  /** Of the origin's osculating orbit at time 0; zero in deep space. */
  public double slotMeanMotion() {
    return origin.map(state -> new Conic(state, mu()).meanMotion()).orElse(0.0);
  }

  /** Scores against slots that are scaled, then turned, then moved. No metric sees the move. */
  public BenchConfiguration withGoal(Vec3 position, Quat rotation, Vec3 scale) {
    return new BenchConfiguration(
        formation,
        seed,
        epoch,
        lastCycle,
        outputPeriod,
        environment,
        origin,
        starts,
        crosslink,
        faults,
        scoring.withGoal(Quaternion.of(rotation), Vector.of(scale)),
        files,
        attachments);
  }

  /** That of the first orbit file named, if any is. */
  private static Instant unsaidEpoch(Section top, List<Section> spacecraft, OrbitReader orbits) {
    return Stream.concat(Stream.of(top), spacecraft.stream())
        .flatMap(section -> section.find(OrbitKeys.ORBIT).flatMap(orbits::firstEpoch).stream())
        .findFirst()
        .orElse(USUAL_EPOCH);
  }
}
