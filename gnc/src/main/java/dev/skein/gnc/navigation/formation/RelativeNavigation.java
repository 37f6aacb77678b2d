package dev.skein.gnc.navigation.formation;

import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Topology;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Signals;

/**
 * The components that say where a craft and its neighbours are in the formation frame, with the
 * drivers of whatever sensors they use. Both outputs are written in every cycle.
 */
public interface RelativeNavigation {
  /** At this cycle's time; zero for the free flyer. The law waits until this or a link is valid. */
  Output<OwnState> state();

  /** One estimate for each neighbour. A law that uses links steers by the valid ones. */
  Output<LinkEstimates> links();

  /**
   * Wires the components. The isolation, neighbours, attitude and frame are written before the
   * navigation group runs; any other signal needs {@code connectDelayed}.
   */
  void connect(Topology.Builder topology, Signals signals);
}
