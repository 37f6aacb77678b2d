package dev.skein.gnc.navigation.formation;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.OwnState;
import dev.skein.sensors.thruster.CommandedThrust;

/** The part of a craft's own navigation that does not depend on the sensor. */
@Internal
public abstract class StateNavigator extends Component {
  /** A state with no measurement behind it is trusted this long, or five periods if longer. */
  private static final double COASTING_SECONDS = 10;

  public final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);
  public final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  public final Input<CommandedThrust> thrust = input("thrust", CommandedThrust::new);
  public final Output<OwnState> state = output("state", OwnState::new);

  private final Channel x = channel("x", "m", "Radial position in the formation frame");
  private final Channel y = channel("y", "m", "Along-track position");
  private final Channel z = channel("z", "m", "Cross-track position");
  private final Channel sigma = channel("sigma", "m", "The position's uncertainty");
  private final DeadReckoning reckoning;
  private final long timeoutCycles;
  private long trustedUntil = -1;

  StateNavigator(Craft craft) {
    reckoning = new DeadReckoning(craft.rate());
    timeoutCycles = timeoutCycles(craft);
  }

  static long timeoutCycles(Craft craft) {
    return Math.max(
        5L * craft.formation().navigation().period(), craft.rate().roughly(COASTING_SECONDS));
  }

  /** Corrects a state that has been carried to this cycle, and says whether it had news. */
  abstract boolean correct(Cycle cycle, OwnState own);

  @Override
  protected final void step(Cycle cycle) {
    OwnState own = state.write();
    reckoning.advance(cycle.number(), thrust.latest(), attitude.latest(), frame.latest(), own);
    if (correct(cycle, own)) {
      trustedUntil = cycle.number() + timeoutCycles;
    }
    own.valid = cycle.number() <= trustedUntil;
    x.set(own.positionLvlh.x);
    y.set(own.positionLvlh.y);
    z.set(own.positionLvlh.z);
    sigma.set(own.positionSigma);
  }
}
