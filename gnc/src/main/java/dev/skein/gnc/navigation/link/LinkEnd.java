package dev.skein.gnc.navigation.link;

import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.navigation.link.message.LinkHalf;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.OwnState;

/** This craft's end of one link, as its host or as its guest. */
abstract class LinkEnd {
  /** An estimate is dropped when no newer one has come for this long, and for three periods. */
  private static final double STALE_SECONDS = 10;

  /** The neighbour minus this craft. */
  final LinkEstimate estimate;

  private final long staleCycles;
  private long newestEpoch = -1;
  private long renewedCycle;

  LinkEnd(Craft craft, LinkEstimate estimate) {
    this.estimate = estimate;
    long period = craft.formation().navigation().period();
    staleCycles = Math.max(3 * period, craft.rate().roughly(STALE_SECONDS));
  }

  /** Takes this craft's half of an epoch, in that epoch's cycle. */
  abstract void measure(LinkHalf half, FormationFrame frame, OwnState state);

  /** Does what is due once the cycle's messages have been heard. */
  abstract void act(long now);

  /** Call last in each cycle. */
  final void finish(long now) {
    act(now);
    if (estimate.epochCycle != newestEpoch) {
      newestEpoch = estimate.epochCycle;
      renewedCycle = now;
    }
    estimate.valid &= !isStale(now);
  }

  /** Whether this craft should turn, so that the link's ambiguities can be fixed. */
  boolean needsTurn(long now) {
    return false;
  }

  final boolean isStale(long now) {
    return now - renewedCycle > staleCycles;
  }
}
