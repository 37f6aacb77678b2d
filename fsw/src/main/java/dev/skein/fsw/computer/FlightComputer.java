package dev.skein.fsw.computer;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.CommandOrder;
import dev.skein.fsw.component.ExecutionProbe;
import dev.skein.fsw.component.Executive;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.limit.Limit;
import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.telemetry.CycleTiming;
import dev.skein.fsw.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A topology behind a power line. While the power is off it puts out nothing; when the power
 * returns, the topology is built afresh and has only its saved parameters and its {@link
 * SavedMemory}. One thread uses it.
 */
public final class FlightComputer {
  private final Supplier<Topology> software;
  private final List<Limit> limits;
  private final Consumer<SavedParameters> save;
  private final FrameReader reader = new FrameReader();
  private final PowerLine line = new PowerLine();
  private SavedParameters parameters;
  private Executive executive;
  private Consumer<Executive> instrument = unmeasured -> {};
  private boolean powered = true;

  public FlightComputer(Supplier<Topology> software) {
    this(software, SavedParameters.NONE, saved -> {});
  }

  /** {@code save} is called on the executive thread after each change, and must not block. */
  public FlightComputer(
      Supplier<Topology> software, SavedParameters parameters, Consumer<SavedParameters> save) {
    this(software, parameters, SavedMemory.NONE, save);
  }

  /** In place of a computer that was killed, with the memory that it left. */
  public FlightComputer(
      Supplier<Topology> software,
      SavedParameters parameters,
      SavedMemory memory,
      Consumer<SavedParameters> save) {
    this(software, List.of(), parameters, memory, save);
  }

  /** With limits on its channels. */
  @Internal
  public FlightComputer(
      Supplier<Topology> software,
      List<Limit> limits,
      SavedParameters parameters,
      SavedMemory memory,
      Consumer<SavedParameters> save) {
    this.software = software;
    this.limits = List.copyOf(limits);
    this.parameters = parameters;
    this.save = save;
    executive = boot(memory);
  }

  /** The one that is running, or that will when the power returns. */
  @Internal
  public Executive executive() {
    return executive;
  }

  public Topology topology() {
    return executive.topology();
  }

  /** Allocates. */
  public Dictionary dictionary() {
    Dictionary declared = executive.dictionary();
    return new Dictionary(
        Stream.concat(
                declared.packets().stream(),
                Stream.of(PowerLine.KIND, CycleTiming.KIND, CommandOrder.KIND))
            .sorted(Comparator.comparingInt(PacketKind::apid))
            .toList(),
        declared.components(),
        declared.limits());
  }

  /** As {@link Executive#measure}, and across restarts. */
  public void measure(Clock clock, ExecutionProbe probe) {
    instrument = booted -> booted.measure(clock, probe);
    instrument.accept(executive);
  }

  /** Runs the cycle that the input names, and adds its packets to a frame the caller has begun. */
  public void run(Frame input, FrameWriter output) {
    for (reader.start(input); reader.next(); ) {
      if (reader.apid() == PowerLine.KIND.apid() && reader.decode(line)) {
        if (powered && !line.on) {
          // Built now, while nothing is expected of this computer.
          executive = boot(executive.memory());
        }
        powered = line.on;
      }
    }
    if (powered) {
      executive.run(input.cycle(), input, output);
    }
  }

  private Executive boot(SavedMemory memory) {
    Executive booted = new Executive(software.get(), limits, parameters, memory, this::remember);
    instrument.accept(booted);
    return booted;
  }

  private void remember(SavedParameters saved) {
    parameters = saved;
    save.accept(saved);
  }
}
