package dev.skein.gnc.guidance.transfer;

import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.signal.Slot;
import dev.skein.gnc.signal.Slots;
import java.util.Arrays;

/** Every craft's intent, shown to the laws as a slot that moves along the path. */
final class PlannedSlots implements Slots {
  /** A slot that was moved is held where it was for this long, while its craft plans. */
  private static final double LONGEST_WAIT = 300;

  /** One craft's intents, and its slot as it was before the last command. */
  private static final class Entry {
    final Intent earlier = new Intent();
    final Intent latest = new Intent();
    final Slot seen = new Slot();
    double seenAt = Double.NEGATIVE_INFINITY;
    long seenMove = Intent.NEVER;
    final Slot old = new Slot();
    double oldAt = Double.NEGATIVE_INFINITY;
  }

  private final Entry[] entries;
  private final boolean hasFreeFlyer;
  private final double period;
  private final Slot anchor = new Slot();
  private final Slot next = new Slot();
  private Slots slots = Slots.NONE;
  private boolean showsPaths;
  private double now;

  PlannedSlots(FlightConfiguration configuration) {
    entries = new Entry[configuration.formation().size()];
    Arrays.setAll(entries, craft -> new Entry());
    hasFreeFlyer = configuration.formation().hasFreeFlyer();
    period = configuration.rate().period();
  }

  /** Takes this cycle's slots. Without paths, they are shown as they are. */
  void follow(Slots given, double time, boolean withPaths) {
    slots = given;
    now = time;
    showsPaths = withPaths;
    for (int craft = 0; craft < entries.length; craft++) {
      Entry entry = entries[craft];
      // A slot that was moved again before any plan was made for it was never flown.
      if (slots.movedCycle(craft) != entry.seenMove && entry.seenMove <= entry.latest.move) {
        Propagator.copy(entry.seen, entry.old);
        entry.oldAt = entry.seenAt;
      }
      entry.seenMove = slots.movedCycle(craft);
      entry.seenAt = time;
      slots.at(craft, time, entry.seen);
    }
  }

  void accept(int craft, Intent intent) {
    entries[craft].earlier.set(entries[craft].latest);
    entries[craft].latest.set(intent);
  }

  Intent latest(int craft) {
    return entries[craft].latest;
  }

  /** The intent that a craft keeps to at a time. */
  Intent inForce(int craft, double time) {
    Entry entry = entries[craft];
    boolean waits = entry.latest.kind == Intent.Kind.TURNS && time < entry.latest.path.start();
    return waits && entry.earlier.isKnown() ? entry.earlier : entry.latest;
  }

  /** Whether a craft is about to issue a plan. */
  boolean isPlanning(int craft) {
    Intent intent = latest(craft);
    return intent.kind == Intent.Kind.PLANS
        || (intent.isKnown() && !intent.kind.drifts() && slots.movedCycle(craft) > intent.move);
  }

  boolean isFreeFlyer(int craft) {
    return hasFreeFlyer && craft == 0;
  }

  /** Across a knot, the acceleration is the mean over a cycle, since a law holds it for one. */
  @Override
  public Slot at(int craft, double time, Slot result) {
    if (!showsPaths || isFreeFlyer(craft)) {
      return slots.at(craft, time, result);
    }
    if (state(craft, time, result) < time + period) {
      state(craft, time + period, next);
      result
          .accelerationLvlh
          .setDifference(next.velocityLvlh, result.velocityLvlh)
          .scale(1 / period);
    }
    return result;
  }

  /** Writes where a craft belongs, from the free flyer if there is one, and returns it. */
  Slot reference(int craft, double time, Slot result) {
    state(craft, time, result);
    return fromFreeFlyer(time, result);
  }

  /** Likewise for its slot, with no regard to any path. */
  Slot slot(int craft, double time, Slot result) {
    return fromFreeFlyer(time, slots.at(craft, time, result));
  }

  private Slot fromFreeFlyer(double time, Slot result) {
    return hasFreeFlyer ? SlotForecast.add(result, -1, slots.at(0, time, anchor)) : result;
  }

  @Override
  public boolean isFollowed(int craft) {
    if (!showsPaths || isFreeFlyer(craft)) {
      return true;
    }
    Intent intent = inForce(craft, now);
    return intent.isKnown()
        && !intent.kind.drifts()
        && (intent.isOnPath(now) || slots.movedCycle(craft) >= intent.move);
  }

  @Override
  public boolean elements(int craft, double[] result) {
    return slots.elements(craft, result);
  }

  @Override
  public long movedCycle(int craft) {
    return slots.movedCycle(craft);
  }

  /** Writes the state, and returns the next time at which its acceleration may jump. */
  private double state(int craft, double time, Slot result) {
    Entry entry = entries[craft];
    Intent intent = inForce(craft, time);
    double jump = intent == entry.latest ? Double.POSITIVE_INFINITY : entry.latest.path.start();
    if (intent.isOnPath(time)) {
      jump = Math.min(jump, intent.path.at(time, result));
      if (hasFreeFlyer) {
        SlotForecast.add(result, 1, slots.at(0, time, anchor));
      }
    } else if (slots.movedCycle(craft) > intent.move && time - entry.oldAt < LONGEST_WAIT) {
      double t = time - entry.oldAt;
      Propagator.copy(entry.old, result);
      result
          .positionLvlh
          .addScaled(t, result.velocityLvlh)
          .addScaled(t * t / 2, result.accelerationLvlh);
      result.velocityLvlh.addScaled(t, result.accelerationLvlh);
    } else {
      slots.at(craft, time, result);
    }
    return jump;
  }
}
