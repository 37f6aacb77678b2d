package dev.skein.fsw.port;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Real equipment on a computer's host. It reaches the flight software only through the input frame,
 * before that is recorded. The executive's thread calls it, so it must not allocate, nor block in
 * real time.
 */
@Internal
public interface Peripheral extends AutoCloseable {
  /** Opens one, once for each flight and never for a rehearsal or a replay. */
  @FunctionalInterface
  interface Opener {
    Peripheral open(Host host);
  }

  /** How the computer is being flown: in which time mode, and on which broker, if any. */
  record Host(boolean realtime, Optional<Broker> broker, Topics topics, Consumer<String> notices) {}

  /** The frame that the computer is to get: this one, or another that is good for the cycle. */
  Frame beforeCycle(Frame input);

  void afterCycle(Frame output);

  /** A sentence for each thing that went wrong, for the run's summary. Another thread asks. */
  default List<String> warnings() {
    return List.of();
  }

  @Override
  void close();
}
