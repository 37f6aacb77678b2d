package dev.skein.tools.session;

/**
 * A watchdog found a cycle that did not end.
 *
 * @deprecated {@link dev.skein.fsw.host.Board} throws {@link
 *     dev.skein.fsw.host.HungCycleException}.
 */
@Deprecated
public final class HungCycleException extends RuntimeException {
  // The released value.
  private static final long serialVersionUID = -7722049314787295228L;

  HungCycleException(dev.skein.fsw.host.HungCycleException cause) {
    super(cause.getMessage(), cause);
  }
}
