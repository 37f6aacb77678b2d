package dev.skein.fsw.component;

import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.time.CycleRate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the components of one topology share while it runs. */
final class Context {
  /** Stands in until a component joins a topology. Nothing runs in it. */
  static final Context DETACHED = new Context(new CycleRate(1));

  final Cycle cycle;
  final Health health = new Health(this);
  final EventPacket event = new EventPacket();

  /** Counts steps across all components, which orders writes and reads within a cycle. */
  long steps;

  /** Counts the changes to what must outlive a restart, other than gradual ones. */
  long memoryRevision;

  /** Hears each exception that is contained, so that a test can fail on it. */
  Consumer<Throwable> failures = failure -> {};

  private @Nullable FrameWriter output;

  Context(CycleRate rate) {
    cycle = new Cycle(rate);
  }

  void begin(long number, FrameWriter writer) {
    cycle.number = number;
    output = writer;
    steps++;
  }

  FrameWriter output() {
    if (output == null) {
      throw new IllegalStateException("Packets and events can be sent only from a running cycle");
    }
    return output;
  }
}
