package dev.skein.sensors.driver;

import dev.skein.fsw.component.Event;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.formation.LinkGraph;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A {@link SilenceWatch} for each of a craft's neighbours, with an event at each change. */
public final class PeerWatch {
  private final LinkGraph links;
  private final int self;
  private final String[] names;
  private final SilenceWatch[] watches;
  private final boolean[] heard;
  private final Event lost;
  private final Event restored;

  /** The events are raised with the neighbour's name as their subject. */
  public PeerWatch(
      Formation formation, int self, Supplier<SilenceWatch> watch, Event lost, Event restored) {
    this.self = self;
    this.lost = lost;
    this.restored = restored;
    links = formation.links();
    names =
        Arrays.stream(links.neighbours(self))
            .mapToObj(craft -> formation.member(craft).name())
            .toArray(String[]::new);
    watches = Stream.generate(watch).limit(names.length).toArray(SilenceWatch[]::new);
    heard = new boolean[names.length];
  }

  /** Notes that a craft was heard in this cycle, and says whether it is a neighbour at all. */
  public boolean hear(int craft) {
    int index = links.neighbourIndex(self, craft);
    if (index >= 0) {
      heard[index] = true;
    }
    return index >= 0;
  }

  /** Call once a cycle, after all hearing. Returns how many neighbours are not silent. */
  public int endCycle() {
    int present = 0;
    for (int i = 0; i < watches.length; i++) {
      SilenceWatch.Change change = watches[i].update(heard[i]);
      heard[i] = false;
      if (change == SilenceWatch.Change.LOST) {
        lost.raise(names[i]);
      } else if (change == SilenceWatch.Change.RESTORED) {
        restored.raise(names[i]);
      }
      present += watches[i].isSilent() ? 0 : 1;
    }
    return present;
  }

  public boolean isSilent(int neighbourIndex) {
    return watches[neighbourIndex].isSilent();
  }
}
