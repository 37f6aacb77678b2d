package dev.skein.gnc.navigation.link.filter;

import dev.skein.fsw.api.Internal;
import dev.skein.gnc.navigation.link.model.End;

/** What a link's filter has to tell. The navigator raises each as a flight event. */
@Internal
public enum FilterEvent {
  ACQUIRED,
  AMBIGUITIES_FIXED,
  CYCLE_SLIP,
  RANGE_OUTLIER,
  CLOCK_JUMP,
  UNEXPECTED_MOTION,
  UNEXPECTED_TURN,
  FIX_REFUSED,
  FIX_DOUBTED,
  UNFIXED,
  CODE_BIASED,
  TOO_LATE,
  RESET;

  /** Hears of events as they happen. */
  @FunctionalInterface
  public interface Listener {
    Listener NONE = (event, about, size) -> {};

    void report(FilterEvent event, End about, double size);

    /** An event about the whole link, which its host knows by the guest's name. */
    default void report(FilterEvent event) {
      report(event, End.GUEST, 0);
    }
  }
}
