package dev.skein.hil.host;

import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.Link;
import dev.skein.fsw.packet.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;

/** One direction of a link that drops, delays, repeats and so reorders frames, by whole cycles. */
final class LossyPath implements Link {
  static final int LONGEST_DELAY = 4;

  private record InFlight(long due, byte[] bytes) {}

  private final List<InFlight> flying = new ArrayList<>();
  private final Discards discards = new Discards();
  private final Random random;
  private final LongSupplier now;
  private double trouble;

  LossyPath(Random random, LongSupplier now) {
    this.random = random;
    this.now = now;
    trouble = 0.6 * random.nextDouble() * random.nextInt(2);
  }

  void mend() {
    trouble = 0;
  }

  @Override
  public void send(Frame frame) {
    for (int copies = happens() ? random.nextInt(3) / 2 * 2 : 1; copies > 0; copies--) {
      long delay = happens() ? 1 + random.nextInt(LONGEST_DELAY) : 0;
      flying.add(new InFlight(now.getAsLong() + delay, frame.toByteArray()));
    }
  }

  @Override
  public boolean receive(Frame into, long timeoutNanos) {
    for (int i = 0; i < flying.size(); i++) {
      if (flying.get(i).due() <= now.getAsLong()) {
        byte[] bytes = flying.remove(i).bytes();
        return into.load(bytes, 0, bytes.length) == Frame.Status.VALID;
      }
    }
    return false;
  }

  @Override
  public long arrivalNanos() {
    return 0;
  }

  @Override
  public Discards discards() {
    return discards;
  }

  @Override
  public void close() {}

  private boolean happens() {
    return random.nextDouble() < trouble;
  }
}
