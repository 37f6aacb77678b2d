package dev.skein.fsw.time;

import dev.skein.fsw.api.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a value for each of a few cycles in a row, in storage that is made once. */
@Internal
public final class DelayLine<T> {
  private final List<T> values;
  private final long[] cycles;

  public DelayLine(int length, Supplier<T> blank) {
    values = Stream.generate(blank).limit(length).toList();
    cycles = new long[length];
    Arrays.fill(cycles, Long.MIN_VALUE);
  }

  /** The place for a cycle's value. It still holds an older cycle's, which is thereby lost. */
  public T write(long cycle) {
    int slot = Math.floorMod(cycle, cycles.length);
    cycles[slot] = cycle;
    return values.get(slot);
  }

  /** Null if none was written for the cycle, or it has been lost. */
  public @Nullable T read(long cycle) {
    int slot = Math.floorMod(cycle, cycles.length);
    return cycles[slot] == cycle ? values.get(slot) : null;
  }
}
