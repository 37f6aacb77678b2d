package dev.skein.gnc.navigation.formation;

import dev.skein.fsw.math.Vec3;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One state for each of the latest AFF epochs. */
final class EpochHistory {
  private final StateMessage[] ring;
  private final int period;

  EpochHistory(int epochs, int period) {
    this.period = period;
    ring = Stream.generate(StateMessage::new).limit(epochs).toArray(StateMessage[]::new);
  }

  void put(long epochCycle, Vec3 position, Vec3 velocity, double sigma) {
    slot(epochCycle).set(epochCycle, position, velocity, sigma);
  }

  @Nullable StateMessage find(long epochCycle) {
    StateMessage entry = slot(epochCycle);
    return epochCycle >= 0 && entry.epochCycle == epochCycle ? entry : null;
  }

  private StateMessage slot(long epochCycle) {
    return ring[Math.floorMod(epochCycle / period, ring.length)];
  }
}
