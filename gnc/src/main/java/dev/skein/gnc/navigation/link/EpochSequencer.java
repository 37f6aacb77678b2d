package dev.skein.gnc.navigation.link;

import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.navigation.link.filter.FilterEvent;
import dev.skein.gnc.navigation.link.filter.LinkFilter;
import dev.skein.gnc.navigation.link.filter.LinkSolution;
import dev.skein.gnc.navigation.link.message.LinkHalf;
import dev.skein.gnc.navigation.link.message.Repeater;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.OwnState;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Keeps a host's halves until the guest's arrive, and gives one solution for each epoch, in order.
 *
 * <p>The confirmed filter takes only epochs at which the guest was heard, and the thrust totals
 * carry it exactly over those between. For an epoch whose half is overdue, a copy goes ahead on the
 * host's measurements and a guess, and is dropped when the guest is next heard.
 */
final class EpochSequencer {
  /** The longest crosslink delay that halves are kept for, within the bounds below. */
  private static final double LONGEST_DELAY_SECONDS = 120;

  private static final int FEWEST_KEPT = 8;
  private static final int MOST_KEPT = 2048;

  private final CycleRate rate;
  private final int period;
  private final FilterEvent.Listener listener;
  private final Epoch[] kept;
  private final LinkFilter confirmed;
  private final LinkFilter provisional;
  private final GuestPredictor guess;
  private final LinkSolution solution = new LinkSolution();
  private final Consumer<LinkSolution> publish;
  private boolean provisionalIsCurrent;

  /** Cycles from an epoch until the last copy of the guest's half is due. */
  private long timeoutCycles;

  private long heardCycle = -1;
  private long solvedCycle = -1;
  private long newestCycle = -1;

  EpochSequencer(LinkSpec spec, FilterEvent.Listener listener, Consumer<LinkSolution> publish) {
    this.listener = listener;
    this.publish = publish;
    rate = spec.rate();
    period = spec.navigation().period();
    timeoutCycles = Repeater.copies(period);
    double epochs = LONGEST_DELAY_SECONDS / spec.period();
    int capacity = (int) Math.min(MOST_KEPT, FEWEST_KEPT + epochs);
    kept = Stream.generate(Epoch::new).limit(capacity).toArray(Epoch[]::new);
    confirmed = new LinkFilter(spec, listener);
    provisional = new LinkFilter(spec, FilterEvent.Listener.NONE);
    guess = new GuestPredictor(spec);
  }

  boolean usesPhases() {
    return confirmed.usesPhases();
  }

  boolean needsTurn() {
    return confirmed.needsTurn();
  }

  /** Keeps the host's half of an epoch. */
  void keep(LinkHalf half, FormationFrame frame, OwnState state) {
    newestCycle = half.epochCycle;
    Epoch epoch = slot(newestCycle);
    epoch.host.set(half);
    epoch.locate(frame, state);
  }

  /** Takes the guest's half of an epoch. One that is repeated or out of order is ignored. */
  void receive(LinkHalf half, long now) {
    long cycle = half.epochCycle;
    if (cycle <= heardCycle || cycle > now) {
      return;
    }
    if (slot(cycle).cycle() != cycle) {
      if (slot(cycle).cycle() > cycle) {
        listener.report(FilterEvent.TOO_LATE, End.GUEST, rate.time(now - cycle));
      }
      return;
    }
    guessUpTo(cycle - period);
    timeoutCycles = now - cycle + Repeater.copies(period) - 1 - half.copy;
    heardCycle = cycle;

    Epoch epoch = slot(cycle);
    epoch.guest.set(half);
    epoch.guest.measured &= half.sample.namesRealAntennas();
    epoch.guessedAttitudeSigma = 0;
    guess.receive(epoch);
    confirmed.step(epoch);
    if (cycle > solvedCycle) {
      solvedCycle = cycle;
      publishFrom(confirmed);
    }
    provisionalIsCurrent = false;
  }

  /** Call once a cycle, after hearing. It solves the epochs whose guest's half is overdue. */
  void catchUp(long now) {
    guessUpTo(Math.min(newestCycle, now - timeoutCycles));
  }

  private void guessUpTo(long lastCycle) {
    for (; confirmed.isTracking() && solvedCycle + period <= lastCycle; solvedCycle += period) {
      Epoch epoch = slot(solvedCycle + period);
      // In real time, the host itself may have skipped an epoch.
      if (epoch.cycle() == solvedCycle + period) {
        if (!provisionalIsCurrent) {
          provisional.set(confirmed);
          provisionalIsCurrent = true;
        }
        guess.fill(epoch);
        provisional.step(epoch);
        publishFrom(provisional);
      }
    }
  }

  private void publishFrom(LinkFilter filter) {
    if (filter.isTracking()) {
      filter.solve(solution);
      publish.accept(solution);
    }
  }

  private Epoch slot(long cycle) {
    return kept[(int) (cycle / period % kept.length)];
  }
}
