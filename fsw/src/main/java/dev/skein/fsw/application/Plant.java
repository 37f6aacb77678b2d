package dev.skein.fsw.application;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.telemetry.EventPacket;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The world outside the computers, for one run. In each cycle k the bench calls {@link #sense} for
 * each node, then {@link #advance}, and then {@link #accept} with the nodes' answers to cycle k + 1
 * - {@code delay_cycles}, which it has held until then. So what a plant accepts acts from k + 1 on.
 * The order is the same on every link and in real time, and one thread makes the calls.
 *
 * <p>For the same bits on every host, take random numbers only from {@link PlantContext#seed}, and
 * use {@code StrictMath}.
 */
public interface Plant {
  /** Adds what a node's devices measure now to its input frame. */
  void sense(int node, FrameWriter frame);

  /** Moves the world on by one cycle. It is not called in the last. */
  void advance();

  /**
   * Takes the packet that a reader stands at, from a node's output. Nothing comes from a node that
   * missed its deadline, so let a command last for one cycle only.
   *
   * @return whether any device took it; an actuator packet that none takes gets a warning
   */
  boolean accept(int node, FrameReader packet);

  /** Ends the run, and gives each metric that has a value, by its name. */
  Map<String, Double> finish();

  /** Hears each event of a computer's, even one that came too late to act. */
  default void hear(int node, long cycle, EventPacket event) {}

  /**
   * For a plant with real devices. It is called once before the run, with no link if the run has no
   * broker, and never for a rehearsal.
   */
  default void connect(Optional<PlantLink> link) {}

  /** Opens the bench's own serial and UDP ports, before {@link #connect}. A campaign has none. */
  @Internal
  default void openPorts(Consumer<String> notices) {}

  /** Puts the devices on those ports to work, after any fast start to a real-time run. */
  @Internal
  default void greetDevices(long runId, boolean realtime) {}

  @Internal
  default void closePorts() {}

  /** What to show on the run's {@code truth} topic, if there is news. Another thread asks. */
  default Optional<byte[]> display(String run) {
    return Optional.empty();
  }
}
