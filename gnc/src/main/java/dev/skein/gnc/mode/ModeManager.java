package dev.skein.gnc.mode;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.settings.Spelling;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.mode.Mode.Trigger;
import dev.skein.gnc.signal.ActuatorStatus;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.gnc.signal.Engagement;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LawStatus;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.gnc.signal.Signals;
import java.util.Arrays;
import java.util.List;

/** Runs the {@link Mode} machine, and so decides which law steers, and when. */
public final class ModeManager extends Component {
  private static final String[] NAMES =
      Arrays.stream(Mode.values()).map(Spelling::of).toArray(String[]::new);
  private static final Argument MODE =
      Argument.choice("mode", List.of("standby", "formation", "safe"));

  private static final int NO_ORDER = -1;

  public final Output<Engagement> engagement = output("engagement", Engagement::new);

  @Internal
  public final Input<AttitudeEstimate> attitude = input("attitude", AttitudeEstimate::new);

  @Internal public final Input<FormationFrame> frame = input("frame", FormationFrame::new);
  @Internal public final Input<OwnState> state = input("state", OwnState::new);
  @Internal public final Input<LinkEstimates> links = input("links", () -> new LinkEstimates(0));
  @Internal public final Input<ActuatorStatus> actuators = input("actuators", ActuatorStatus::new);
  @Internal public final Input<LawStatus> lawStatus = input("lawStatus", LawStatus::new);
  private final Channel modeChannel =
      choiceChannel("mode", Mode.values(), "0 standby, 1 acquire, 2 formation, 3 safe");
  private final Channel linksValid =
      channel("linksValid", "", "Links with an estimate to steer by");
  private final Event entered = info("mode", "Now in {subject} mode");
  private final Event switched = info("law", "Now flying the {subject} law");
  private final Event lawFailing = error("law-failing", "The {subject} law keeps failing");
  private final Retained standingOrder = retainedNumber("order", NO_ORDER);
  private final Retained lawInUse = retainedNumber("law", 0);

  private final List<String> laws;
  private final Argument lawArgument;
  private final long startCycle;
  private Mode mode = Mode.STANDBY;

  public ModeManager(Craft craft) {
    ControlSettings control = craft.configuration().control();
    startCycle = control.startCycle();
    laws = control.lawNames();
    lawInUse.track(laws.indexOf(control.first().name()));
    lawArgument = Argument.choice("law", control.lawNames());
    command("set-mode", "Changes mode. Formation is reached through acquire.", this::setMode, MODE);
    command(
        "abort", "Stops the law at once, and stays in safe mode.", command -> order(Trigger.ABORT));
    command("switch-law", "Selects another of the scenario's laws.", this::switchLaw, lawArgument);
    urgentCommand("abort");
    urgentCommand("set-mode mode=safe");
    onRestart(this::resume);
    onMemoryLost(() -> order(Trigger.ABORT));
  }

  /**
   * @deprecated a flight computer is wired in {@code gnc.computer.FlightTopology}
   */
  @Deprecated
  public void connect(Topology.Builder topology, Signals signals, Output<LawStatus> laws) {
    topology
        .connect(signals.attitude(), attitude)
        .connect(signals.frame(), frame)
        .connect(signals.state(), state)
        .connect(signals.links(), links)
        .connectDelayed(signals.actuators(), actuators)
        .connectDelayed(laws, lawStatus);
  }

  @Override
  protected void step(Cycle cycle) {
    if (standingOrder.get() == NO_ORDER && cycle.number() >= startCycle) {
      order(Trigger.START);
    }
    if (mode == Mode.FORMATION && lawStatus.latest().failing) {
      lawFailing.raise(law());
      order(Trigger.ABORT);
    }
    if (actuators.latest().recovering) {
      fire(Trigger.RECOVERY_BEGUN);
    } else if (standingOrder.get() != Trigger.ABORT.ordinal()) {
      fire(Trigger.RECOVERY_ENDED);
    }
    fire(navigationReady() ? Trigger.NAVIGATION_READY : Trigger.NAVIGATION_LOST);
    Engagement result = engagement.write();
    result.law = law();
    result.engaged = mode == Mode.FORMATION;
    modeChannel.set(mode.ordinal());
  }

  private boolean navigationReady() {
    int valid = 0;
    for (int i = 0; i < links.latest().size(); i++) {
      valid += links.latest().get(i).valid ? 1 : 0;
    }
    linksValid.set(valid);
    return attitude.latest().valid && frame.latest().valid && (state.latest().valid || valid > 0);
  }

  private Outcome setMode(CommandPacket command) {
    return order(
        switch (command.choice(MODE)) {
          case "standby" -> Trigger.STAND_BY;
          case "formation" -> Trigger.START;
          default -> Trigger.ABORT;
        });
  }

  /** An order stands until the next one, and takes the place of the timed start. */
  private Outcome order(Trigger trigger) {
    standingOrder.set(trigger.ordinal());
    fire(trigger);
    return Outcome.ACCEPTED;
  }

  private Outcome switchLaw(CommandPacket command) {
    lawInUse.set(laws.indexOf(command.choice(lawArgument)));
    switched.raise(law());
    return Outcome.ACCEPTED;
  }

  private void resume() {
    if (standingOrder.get() != NO_ORDER) {
      fire(Trigger.values()[(int) standingOrder.get()]);
    }
  }

  private String law() {
    return laws.get((int) lawInUse.get());
  }

  private void fire(Trigger trigger) {
    Mode next = mode.after(trigger);
    if (next != mode) {
      mode = next;
      entered.raise(NAMES[mode.ordinal()]);
    }
  }
}
