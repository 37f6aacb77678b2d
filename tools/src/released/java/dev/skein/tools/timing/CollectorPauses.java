package dev.skein.tools.timing;

/**
 * The garbage collector's pauses from now until closed.
 *
 * @deprecated {@code skein timing} measures any application, and writes timing.json.
 */
@Deprecated
public final class CollectorPauses implements AutoCloseable {
  private final dev.skein.fsw.timing.CollectorPauses pauses;

  public CollectorPauses() {
    pauses = new dev.skein.fsw.timing.CollectorPauses();
  }

  public Distribution soFar() {
    return new Distribution(pauses.soFar());
  }

  @Override
  public void close() {
    pauses.close();
  }
}
