package dev.skein.tools.timing;

/**
 * Many values of one quantity.
 *
 * @deprecated Use HdrHistogram, which this wraps.
 */
@Deprecated
public final class Distribution {
  final dev.skein.fsw.timing.Distribution current;

  Distribution(dev.skein.fsw.timing.Distribution current) {
    this.current = current;
  }

  public static Distribution ofTimes() {
    return new Distribution(dev.skein.fsw.timing.Distribution.ofTimes());
  }

  public void record(long value) {
    current.record(value);
  }
}
