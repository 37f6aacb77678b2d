package dev.skein.tools.timing;

/**
 * A verdict's figures, for a terminal.
 *
 * @deprecated {@code skein timing} measures any application, and writes timing.json.
 */
@Deprecated
public final class TimingTables {
  private TimingTables() {}

  public static String of(Verdict verdict) {
    return dev.skein.tools.cli.TimingTables.of(verdict.current());
  }
}
