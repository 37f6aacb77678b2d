package dev.skein.fsw.realtime;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.computer.OutputDigest;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.port.Peripheral;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * A flight computer at its post. Every way of running one goes through here, so each gives the same
 * frames, digest and recording. One thread runs it, and a cycle does not allocate.
 */
public final class Station {
  /** What {@link #cycleInProgress} gives between cycles. */
  static final long IDLE = Long.MIN_VALUE;

  private final FlightComputer computer;
  private final Consumer<Frame> recorder;
  private final FrameWriter writer = new FrameWriter();
  private final OutputDigest digest = new OutputDigest();
  private final AtomicLong inProgress = new AtomicLong(IDLE);
  private Peripheral[] peripherals = {};

  /** {@code recorder} is given each input before its cycle runs, and then its output. */
  public Station(FlightComputer computer, Consumer<Frame> recorder) {
    this.computer = computer;
    this.recorder = recorder;
  }

  /** Before the first cycle. They add to each input before it is recorded, and see each output. */
  @Internal
  public void attach(List<Peripheral> equipment) {
    peripherals = equipment.toArray(Peripheral[]::new);
  }

  /** Runs the input's cycle. The output is good until the next one. */
  public Frame answer(Frame input) {
    run(input);
    return finish();
  }

  public FlightComputer computer() {
    return computer;
  }

  /** Of everything commanded so far, in hexadecimal. */
  public String digest() {
    return digest.hex();
  }

  /** Runs a cycle, and leaves its output open for more packets until {@link #finish}. */
  FrameWriter run(Frame given) {
    Frame input = given;
    for (Peripheral peripheral : peripherals) {
      input = peripheral.beforeCycle(input);
    }
    recorder.accept(input);
    inProgress.lazySet(input.cycle());
    computer.run(input, writer.begin(Frame.OUTPUT, input.node(), input.runId(), input.cycle()));
    inProgress.lazySet(IDLE);
    return writer;
  }

  Frame finish() {
    Frame output = writer.finish();
    for (Peripheral peripheral : peripherals) {
      peripheral.afterCycle(output);
    }
    digest.add(output);
    recorder.accept(output);
    return output;
  }

  /** Any thread may ask. */
  long cycleInProgress() {
    return inProgress.get();
  }
}
