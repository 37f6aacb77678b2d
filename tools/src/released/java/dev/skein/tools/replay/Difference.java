package dev.skein.tools.replay;

/**
 * One way in which a replayed frame differs from the recorded one.
 *
 * @deprecated {@code skein replay} replays any application.
 */
@Deprecated
public record Difference(
    long cycle, String packet, String field, String recorded, String replayed, boolean commanded) {
  static Difference from(dev.skein.fsw.replay.Difference now) {
    return new Difference(
        now.cycle(), now.packet(), now.field(), now.recorded(), now.replayed(), now.commanded());
  }

  @Override
  public String toString() {
    return new dev.skein.fsw.replay.Difference(cycle, packet, field, recorded, replayed, commanded)
        .toString();
  }
}
