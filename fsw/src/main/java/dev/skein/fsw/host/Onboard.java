package dev.skein.fsw.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.handshake.Timeout;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.memory.MemoryFiles;
import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.parameter.ParameterFile;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.realtime.CycleTimer;
import dev.skein.fsw.realtime.LockstepLoop;
import dev.skein.fsw.realtime.RealTimeLoop;
import dev.skein.fsw.realtime.Station;
import dev.skein.fsw.realtime.Watchdog;
import dev.skein.fsw.record.PacketLayout;
import dev.skein.fsw.record.Recorder;
import dev.skein.fsw.record.RecordingHeader;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.telemetry.Overrun;
import dev.skein.fsw.time.Clock;
import dev.skein.fsw.timing.ExecutionProfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One flight computer with all that is round it: recorder, saved parameters, thread, watchdog. */
@Internal
public final class Onboard implements AutoCloseable {
  /** Where a computer keeps things, if it does. The recording must not exist yet. */
  public record Storage(Optional<Path> recording, Optional<Path> parameters) {
    public static final Storage NONE = new Storage(Optional.empty(), Optional.empty());
  }

  /**
   * Which computer of which run this is.
   *
   * @param title what the run is called
   * @param memory where its memory is kept, if anywhere
   * @param underWay whether the run has begun, so that there may be a memory of it
   */
  public record Post(
      String title, int node, boolean realtime, Optional<MemoryFiles> memory, boolean underWay) {
    /** There from the start, in a process that is not started again. */
    public Post(String title, int node, boolean realtime) {
      this(title, node, realtime, Optional.empty(), false);
    }
  }

  private static final int STACK_SHOWN = 3;

  private final FlightProgram program;
  private final int node;
  private final Pacing pacing;
  private final Consumer<String> notices;
  private final Optional<Path> recording;
  private final StateSaver saver;
  private final List<String> warnings = new ArrayList<>();
  private final Optional<Recorder> recorder;
  private final Optional<ExecutionProfile> profile;
  private final Station station;
  private final Watchdog watchdog;
  private final Set<String> told = new HashSet<>();
  private @Nullable Worker executive;
  private @Nullable Link link;

  public Onboard(
      FlightProgram program, Post post, Storage storage, Pacing pacing, Consumer<String> notices)
      throws IOException {
    this.program = program;
    node = post.node();
    this.pacing = pacing;
    this.notices = notices;
    recording = storage.recording();
    SavedParameters saved = storage.parameters().map(Onboard::load).orElse(SavedParameters.NONE);
    SavedMemory memory =
        post.memory()
            .filter(files -> post.underWay())
            .map(files -> files.load(warnings::add))
            .orElse(SavedMemory.NONE);
    saver = new StateSaver(storage.parameters(), post.memory());
    FlightComputer computer = program.computer(node, saved, memory, saver::save);
    storage
        .parameters()
        .ifPresent(
            file -> warnings.addAll(ParameterCheck.warnings(file, saved, computer.dictionary())));
    warnings.forEach(warning -> notices.accept("warning: " + warning));
    recorder =
        recording.isEmpty()
            ? Optional.empty()
            : Optional.of(record(recording.get(), computer, saved, post));
    Consumer<Frame> record = recorder.isPresent() ? recorder.get() : frame -> {};
    station =
        new Station(
            computer,
            frame -> {
              record.accept(frame);
              if (frame.type() == Frame.OUTPUT) {
                saver.track(computer.executive());
              }
            });
    profile =
        post.realtime()
            ? Optional.of(new ExecutionProfile(name(), computer.topology()))
            : Optional.empty();
    profile.ifPresent(probe -> computer.measure(Clock.SYSTEM, probe));
    watchdog = new Watchdog(station, (int) Math.max(1, pacing.watchdog().dividedBy(Worker.TICK)));
  }

  public String name() {
    return program.nodes().get(node);
  }

  public String digest() {
    return station.digest();
  }

  /** Present in real time. */
  public Optional<ExecutionProfile> profile() {
    return profile;
  }

  /** A sentence for each thing that it was given and does not use, or cannot. */
  public List<String> warnings() {
    return Stream.concat(warnings.stream(), saver.warnings().stream()).toList();
  }

  /** A sentence for each thing that the disk failed to keep. */
  public List<String> diskFailures() {
    Optional<String> unrecorded =
        recorder
            .flatMap(Recorder::failure)
            .map(why -> "The recording " + recording.orElseThrow() + " stops early: " + why);
    return Stream.concat(unrecorded.stream(), saver.failures().stream()).toList();
  }

  @Override
  public void close() {
    stop();
    recorder.ifPresent(Recorder::close);
    saver.close();
  }

  public Station station() {
    return station;
  }

  /** What this computer's end of its link set aside. */
  public Discards discards() {
    return link == null ? new Discards() : link.discards();
  }

  /** Starts the executive thread on a link. */
  public void start(Link end, long firstCycle, long lastCycle) {
    link = end;
    executive =
        new Worker(
            "executive-" + name(),
            profile.isPresent()
                ? () -> flyInRealTime(end, profile.get(), firstCycle, lastCycle)
                : new LockstepLoop(station, end)::run);
  }

  void stop() {
    if (executive != null) {
      executive.close();
      executive = null;
    }
  }

  /** Call it at each {@link Worker#TICK}. It throws if the executive has failed or hung. */
  public void check() throws InterruptedException {
    Worker running = executive;
    if (running != null) {
      running.check();
      checkCycle(running);
    }
  }

  /** As {@link #check}, for a computer whose cycles run on someone else's thread. */
  public void checkCycle(Worker running) {
    diskFailures().stream().filter(told::add).forEach(notices);
    saver.warnings().stream().filter(told::add).forEach(text -> notices.accept("warning: " + text));
    OptionalLong hung = watchdog.check();
    if (hung.isPresent()) {
      throw new HungCycleException(
          "The watchdog stopped %s: cycle %s has run for %s, and is in %s"
              .formatted(
                  name(),
                  hung.getAsLong(),
                  new Timeout(pacing.watchdog()),
                  running.stack().stream()
                      .filter(call -> call.getModuleName() == null)
                      .limit(STACK_SHOWN)
                      .map(call -> call.getClassName() + "." + call.getMethodName())
                      .collect(Collectors.joining(", called from "))));
    }
  }

  private void flyInRealTime(Link end, ExecutionProfile measured, long first, long last) {
    pacing.policy().apply().forEach(notices);
    measured.forgetExecution();
    CycleTimer timer = new CycleTimer(program.rate(), Clock.SYSTEM, pacing.sleeper());
    RealTimeLoop.Schedule schedule =
        RealTimeLoop.Schedule.byJitter(first, last, node, program.nodes().size());
    new RealTimeLoop(station, end, timer, schedule, measured).run();
  }

  private static SavedParameters load(Path file) {
    if (Files.isDirectory(file)) {
      throw new SettingsException(file + ": is a folder; name a file for the saved parameters");
    }
    return new ParameterFile(file).load();
  }

  private Recorder record(Path file, FlightComputer computer, SavedParameters saved, Post post)
      throws IOException {
    List<PacketLayout> layouts = new ArrayList<>(PacketLayout.of(computer.dictionary()));
    if (post.realtime()) {
      layouts.add(
          new PacketLayout(Overrun.KIND.apid(), Overrun.KIND.name(), Overrun.KIND.fields()));
    }
    return new Recorder(
        Files.newOutputStream(file, StandardOpenOption.CREATE_NEW),
        new RecordingHeader(
            post.title(),
            name(),
            node,
            program.configuration(),
            saved,
            layouts,
            computer.executive().memory()),
        post.realtime() ? Recorder.WhenBehind.STOP : Recorder.WhenBehind.WAIT);
  }
}
