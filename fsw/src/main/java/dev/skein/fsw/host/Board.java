package dev.skein.fsw.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.ExternalKeys;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.memory.MemoryFiles;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.port.Peripheral;
import dev.skein.fsw.port.PortAddress;
import dev.skein.fsw.port.StreamPort;
import dev.skein.fsw.realtime.Station;
import dev.skein.fsw.realtime.ThreadPolicy;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.timing.CollectorPauses;
import dev.skein.fsw.timing.Distribution;
import dev.skein.fsw.timing.TimingReport;
import dev.skein.fsw.uplink.Telecommand;
import dev.skein.fsw.verdict.Failure;
import dev.skein.fsw.verdict.HostFailures;
import dev.skein.fsw.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Hosts one flight computer of a run, as {@code skein fly} does. In a {@code main} of one's own:
 *
 * <pre>
 * Board board = Board.of(new Detumbler(), "detumble", "cubesat").keepingIn(Path.of("flight"));
 * System.exit(board.fly(Broker.at(args[0])).verdict().passed() ? 0 : 1);
 * </pre>
 */
public final class Board {
  /**
   * How a flight came out.
   *
   * @param verdict failed by a missed deadline, a file that could not be written, or an early end
   * @param timing present in real time
   * @param discards the frames that were set aside, by reason
   */
  public record Outcome(
      String digest,
      Verdict verdict,
      @Internal Optional<TimingReport> timing,
      Map<String, Long> discards) {}

  /** Where a computer keeps its files. */
  @Internal
  public interface Keeping {
    Keeping NOWHERE = new Keeping() {};

    /** A file that is not there yet. It is asked for once the bench has admitted the computer. */
    default Optional<Path> recording() throws IOException {
      return Optional.empty();
    }

    /** Where a user will find that file, if it is moved. */
    default Path shown(Path recording) {
      return recording;
    }

    default Optional<Path> folder() {
      return Optional.empty();
    }

    default void runBegun() {}
  }

  private static final int WARMING_CYCLES = 20_000;

  /** Thirty years stand for ever. */
  private static final double LONGEST_SECONDS = 1e9;

  /** Well within the time for which a bench waits for its computers. */
  private static final Duration LONGEST_WARMING = Duration.ofSeconds(5);

  private final String run;
  private final String node;
  private final Function<FlightHost, FlightProgram> load;
  private final Supplier<FlightProgram> loadAlone;
  private final Map<String, PortAddress> ports = new LinkedHashMap<>();
  private List<Peripheral.Opener> peripherals = List.of();
  private Keeping keeping = Keeping.NOWHERE;
  private Optional<Path> parameters = Optional.empty();
  private Optional<Worker.Job> rehearsal = Optional.empty();
  private Map<Long, List<Telecommand>> schedule = Map.of();
  private RunObserver observer = RunObserver.NONE;
  private Pacing pacing = Pacing.USUAL;
  private Consumer<String> notices = System.err::println;

  private Board(
      String run,
      String node,
      Function<FlightHost, FlightProgram> load,
      Supplier<FlightProgram> loadAlone) {
    this.run = run;
    this.node = node;
    this.load = load;
    this.loadAlone = loadAlone;
  }

  /**
   * One that takes its settings from the bench, or with no bench has their defaults. {@code run} is
   * the name of the bench's scenario.
   */
  public static Board of(Application application, String run, String node) {
    return new Board(
        run,
        node,
        host -> host.load(application),
        () ->
            new FlightProgram(
                application,
                Node.Mapping.EMPTY.with(RunKeys.APPLICATION.name(), Node.of(application.name()))));
  }

  /** One with settings of its own, which the bench's must equal. */
  public static Board of(FlightProgram program, String run, String node) {
    return new Board(run, node, host -> program, () -> program);
  }

  /** Keeps a recording of each start there, and the memory by which a restart resumes the run. */
  public Board keepingIn(Path folder) {
    return keeping(
        new Keeping() {
          @Override
          public Optional<Path> recording() throws IOException {
            Path file = Files.createDirectories(folder).resolve(node + ".skr");
            for (int start = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); start++) {
              file = folder.resolve(node + "." + start + ".skr");
            }
            return Optional.of(file);
          }

          @Override
          public Optional<Path> folder() {
            return Optional.of(folder);
          }
        });
  }

  @Internal
  public Board keeping(Keeping files) {
    keeping = files;
    return this;
  }

  /** Loads parameters from this file, and saves each change to it. */
  public Board withParameters(Path file) {
    parameters = Optional.of(file);
    return this;
  }

  /**
   * Puts a component's device stream on a real port.
   *
   * @param address {@code serial:PATH?baud=N} or {@code udp://HOST:PORT}
   * @throws IllegalArgumentException if it is neither
   */
  public Board withPort(String device, String address) {
    ports.put(device, PortAddress.parse(address));
    return this;
  }

  @Internal
  public Board withPeripherals(List<Peripheral.Opener> devices) {
    peripherals = List.copyOf(devices);
    return this;
  }

  public Board withPacing(Pacing how) {
    pacing = how;
    return this;
  }

  /** It hears, from any thread, what a user would want to know. By default, standard error. */
  public Board withNotices(Consumer<String> listener) {
    notices = listener;
    return this;
  }

  /**
   * In a standalone flight, it hears each event and each row of channels, on the calling thread.
   */
  public Board withObserver(RunObserver listener) {
    observer = listener;
    return this;
  }

  /** For a standalone flight: commands by the cycle at which they go up. */
  @Internal
  public Board withCommands(Map<Long, List<Telecommand>> byCycle) {
    schedule = byCycle;
    return this;
  }

  /** Warms the JVM before a real-time run, in place of cycling a spare computer on no input. */
  @Internal
  public Board withRehearsal(Worker.Job job) {
    rehearsal = Optional.of(job);
    return this;
  }

  /**
   * Joins the run, and flies in the bench's time mode until it ends.
   *
   * @throws dev.skein.fsw.link.LinkException if the broker or the bench is missing, or goes away
   * @throws dev.skein.fsw.settings.SettingsException if the bench's terms are not this computer's
   */
  public Outcome fly(Broker broker) throws IOException, InterruptedException {
    try (FlightHost host = new FlightHost(node, broker, Topics.of(run), any -> true, notices)) {
      RunAnnouncement found = host.findBench();
      FlightProgram program = load.apply(host);
      int number = host.agree(program);
      List<Peripheral.Opener> devices = devices(program, number);
      if (found.realtime()) {
        rehearsal.orElse(() -> warmUp(program, number)).run();
      }
      host.join();
      Onboard onboard = boot(program, number, found, host.joinedInFlight());
      // What start-up left behind would otherwise make the first collection in flight a long one.
      System.gc();
      Distribution pauses;
      Peripherals real = new Peripherals();
      try (real;
          onboard;
          CollectorPauses collector = new CollectorPauses()) {
        Peripheral.Host own =
            new Peripheral.Host(found.realtime(), Optional.of(broker), Topics.of(run), notices);
        onboard.station().attach(real.open(devices, own));
        host.fly(onboard, keeping::runBegun);
        pauses = collector.soFar();
      }
      Optional<TimingReport> timing =
          onboard.profile().map(own -> TimingReport.ofOne(program.rate(), own, pauses));
      double end = program.rate().time(host.reached());
      long missed = timing.map(TimingReport::missedDeadlines).orElse(0L);
      List<Failure> failures =
          new ArrayList<>(HostFailures.of(end, missed, onboard.diskFailures()));
      if (host.reached() < found.lastCycle()) {
        failures.add(
            new Failure(
                "ended-early", end, "", "The bench ended the run early; its summary says why"));
      }
      Verdict verdict =
          new Verdict(failures, onboard.warnings(), List.of()).withWarnings(real.warnings());
      return new Outcome(onboard.digest(), verdict, timing, host.discards().byName());
    }
  }

  /**
   * Cycles in real time on the computer's own ports, with no bench. Interrupting the calling thread
   * ends the flight early, in good order and with an outcome.
   *
   * @param broker if present, where the run is announced, and serves telemetry and commands
   * @throws dev.skein.fsw.link.LinkException if that broker cannot be reached at the start
   */
  public Outcome flyStandalone(double seconds, Optional<Broker> broker)
      throws IOException, InterruptedException {
    if (!(seconds > 0)) {
      throw new IllegalArgumentException("A flight lasts for more than 0 s, not " + seconds);
    }
    FlightProgram program = loadAlone.get();
    int number = program.find(new Node.Scalar(node, Place.NOWHERE));
    long lastCycle = program.rate().roughly(Math.min(seconds, LONGEST_SECONDS));
    StandaloneGround ground =
        new StandaloneGround(number, UUID.randomUUID().getLeastSignificantBits(), schedule);
    Optional<MqttConnection> connection = broker.map(at -> MqttConnection.open(at, node, notices));
    try (Peripherals real = new Peripherals()) {
      // Before the warming, so that nothing which a device says as it starts is lost.
      List<Peripheral> devices =
          real.open(
              devices(program, number), new Peripheral.Host(true, broker, Topics.of(run), notices));
      rehearsal.orElse(() -> warmUp(program, number)).run();
      Optional<StandaloneService> service =
          connection.map(to -> new StandaloneService(to, run, program, ground, lastCycle, notices));
      StandaloneFlight flight = new StandaloneFlight(program, ground, service, observer);
      Onboard onboard = boot(program, new Onboard.Post(run, number, true));
      System.gc();
      boolean whole;
      Distribution pauses;
      try (onboard;
          CollectorPauses collector = new CollectorPauses()) {
        onboard.station().attach(devices);
        keeping.runBegun();
        whole = flight.fly(onboard, pacing, lastCycle, notices);
        pauses = collector.soFar();
      }
      TimingReport timing =
          TimingReport.ofOne(program.rate(), onboard.profile().orElseThrow(), pauses);
      double end = program.rate().time(flight.reached());
      List<String> unsaved = new ArrayList<>(onboard.diskFailures());
      ground.unheard().ifPresent(unsaved::add);
      Verdict verdict =
          new Verdict(
                  HostFailures.of(end, timing.missedDeadlines(), unsaved),
                  onboard.warnings(),
                  List.of())
              .withWarnings(real.warnings())
              .withWarnings(flight.warnings())
              .withWarnings(
                  whole ? List.of() : List.of("Stopped at " + Node.of(end).text() + " s"));
      Discards discards = service.map(StandaloneService::discards).orElseGet(Discards::new);
      return new Outcome(onboard.digest(), verdict, Optional.of(timing), discards.byName());
    } finally {
      connection.ifPresent(MqttConnection::close);
    }
  }

  private List<Peripheral.Opener> devices(FlightProgram program, int number) {
    List<Peripheral.Opener> all = new ArrayList<>(peripherals);
    ports.forEach(
        (device, address) -> {
          List<String> declared = program.computer(number).topology().devices();
          if (!declared.contains(device)) {
            throw new SettingsException(ExternalKeys.unknownDevice(device, declared));
          }
          all.add(StreamPort.opener(node, device, address, program.rate()));
        });
    return all;
  }

  private Onboard boot(FlightProgram program, int number, RunAnnouncement found, boolean underWay)
      throws IOException {
    List<Path> memory = MemoryFiles.places(node, keeping.folder(), parameters);
    Onboard.Post post =
        new Onboard.Post(
            run,
            number,
            found.realtime(),
            memory.isEmpty()
                ? Optional.empty()
                : Optional.of(new MemoryFiles(memory, found.runId(), number)),
            underWay);
    return boot(program, post);
  }

  private Onboard boot(FlightProgram program, Onboard.Post post) throws IOException {
    Optional<Path> recording = keeping.recording();
    Onboard onboard =
        new Onboard(program, post, new Onboard.Storage(recording, parameters), pacing, notices);
    notices.accept(
        "Flying %s in %s%s"
            .formatted(
                node,
                post.realtime() ? "real time" : "lockstep",
                recording.map(file -> ", and recording to " + keeping.shown(file)).orElse("")));
    return onboard;
  }

  private static void warmUp(FlightProgram program, int number) {
    ThreadPolicy.preload();
    Station spare = new Station(program.computer(number), frame -> {});
    Frame empty = new Frame();
    Timeout longest = new Timeout(LONGEST_WARMING);
    for (int cycle = 0; cycle < WARMING_CYCLES && !longest.isSpent(); cycle++) {
      empty.clear(Frame.INPUT, number, 0, cycle);
      spare.answer(empty);
    }
  }
}
