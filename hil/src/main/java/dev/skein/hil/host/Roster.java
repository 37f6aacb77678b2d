package dev.skein.hil.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.handshake.Hello;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.time.Clock;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The bench's side of the handshake: who holds each spacecraft. A newcomer takes over from a holder
 * that has fallen silent, as after a kill, and is refused if the holder is heard again first. Any
 * thread may call it.
 */
@Internal
public final class Roster {

  private static final int MOST_RIVALS = 16;
  private static final int LONGEST_TEXT = 400;

  private final String run;
  private final Clock clock;
  private final Consumer<String> notices;
  private final List<Place> places;

  public Roster(String run, List<String> spacecraft, Clock clock, Consumer<String> notices) {
    this.run = run;
    this.clock = clock;
    this.notices = notices;
    places = spacecraft.stream().map(Place::new).toList();
  }

  /** Takes a message from a node's hello topic. */
  public synchronized void heard(int node, MqttConnection.Message message) {
    Hello.read(message)
        .filter(hello -> hello.format() == RunAnnouncement.FORMAT && hello.run().equals(run))
        .filter(hello -> hello.computer().matches("[\\w-]{1,64}"))
        .ifPresent(places.get(node)::greet);
  }

  public synchronized List<RunAnnouncement.Seat> seats() {
    return places.stream().map(Place::seat).toList();
  }

  /** Each spacecraft with no live computer, and why one was refused, if one was. */
  public synchronized List<String> missing() {
    return places.stream()
        .filter(place -> !place.isAlive())
        .map(place -> place.name + (place.mismatch.isEmpty() ? "" : " (" + place.mismatch + ")"))
        .toList();
  }

  private final class Place {
    private final String name;
    private final Map<String, Long> rivalsSince = new LinkedHashMap<>();
    private final Set<String> refused = new LinkedHashSet<>();
    private String holder = "";
    private String mismatch = "";
    private long heardAt;
    private boolean everHeld;

    Place(String name) {
      this.name = name;
    }

    void greet(Hello hello) {
      String computer = hello.computer();
      if (!hello.mismatch().isEmpty()) {
        String text = hello.mismatch().replaceAll("\\p{Cntrl}", " ");
        mismatch = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
        notices.accept("Refused a computer for " + name + ": " + mismatch);
      } else if (hello.leaving()) {
        rivalsSince.remove(computer);
        holder = computer.equals(holder) ? "" : holder;
      } else if (computer.equals(holder)) {
        heardAt = clock.nanos();
        refuseRivals();
      } else if (!isAlive() && !refused.contains(computer)) {
        admit(computer);
      } else if (rivalsSince.size() < MOST_RIVALS) {
        rivalsSince.putIfAbsent(computer, clock.nanos());
      }
    }

    boolean isAlive() {
      return !holder.isEmpty() && clock.nanos() - heardAt < Hello.LAPSE.toNanos();
    }

    RunAnnouncement.Seat seat() {
      return new RunAnnouncement.Seat(name, holder, isAlive(), List.copyOf(refused));
    }

    private void admit(String computer) {
      if (everHeld) {
        notices.accept("A new computer has taken over " + name);
      }
      everHeld = true;
      holder = computer;
      heardAt = clock.nanos();
      mismatch = "";
      refused.clear();
      rivalsSince.remove(computer);
    }

    /** A heartbeat that came just after a rival's claim may have been a dying holder's last. */
    private void refuseRivals() {
      rivalsSince.forEach(
          (rival, since) -> {
            if (heardAt - since > Hello.HEARTBEAT.toNanos() && refused.add(rival)) {
              notices.accept("Two computers claim " + name + "; the first keeps it");
            }
          });
      rivalsSince.keySet().removeAll(refused);
      while (refused.size() > MOST_RIVALS) {
        refused.remove(refused.iterator().next());
      }
    }
  }
}
