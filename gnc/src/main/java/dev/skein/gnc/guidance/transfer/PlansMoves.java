package dev.skein.gnc.guidance.transfer;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.gnc.guidance.fuel.Obstacles;

/** The ports of a controller that plans its own moves. */
@Internal
public interface PlansMoves {
  /** What its plans must go round. */
  Input<Obstacles> obstacles();

  /** Its latest move, written by {@link Path#trace}, for the others to go round. */
  Output<Path> path();
}
