package dev.skein.gnc.navigation.orbit;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.sensors.crosslink.PeerMessage;
import dev.skein.sensors.position.GnssFix;
import dev.skein.sensors.thruster.CommandedThrust;

/**
 * Gives the formation frame. Its origin comes from this craft's GNSS if it is the free flyer, from
 * the crosslink if another is, and else from the configuration.
 */
public final class OrbitNavigator extends Component {
  public final Input<GnssFix> gnss = input("gnss", GnssFix::new);
  public final Input<CommandedThrust> thrust = input("thrust", CommandedThrust::new);
  public final Output<FormationFrame> frame = output("frame", FormationFrame::new);

  private final PacketOutput<OrbitMessage> relayOut = send(OrbitMessage.KIND);
  private final QueuedInput<OrbitMessage> relayIn;
  private final Channel age = channel("age", "s", "Time since the fix that the frame rests on");
  private final Event acquired = info("orbit-acquired", "The formation frame is known");
  private final Event outlier = warning("gnss-outlier", "Set aside a fix far from the orbit");
  private final Event restarted = warning("orbit-restarted", "The orbit was lost; started afresh");

  private final Gravity gravity;
  private final OrbitFilter orbit;
  private final int[] neighbours;
  private final OrbitMessage newest = relayOut.packet();
  private long orbitCycle;

  public OrbitNavigator(Craft craft) {
    gravity = craft.configuration().gravity();
    orbit = new OrbitFilter(gravity, craft.vehicle().gnss());
    neighbours = craft.neighbours();
    relayIn = receive(OrbitMessage.KIND, 2 * neighbours.length);
    craft
        .configuration()
        .referenceOrbit()
        .ifPresent(o -> orbit.adopt(o.positionEci(), o.velocityEci()));
  }

  @Override
  protected void step(Cycle cycle) {
    FormationFrame result = frame.write();
    if (gravity.isNone()) {
      result.valid = true;
      return;
    }
    listen();
    orbit.advance(
        cycle.rate().time(cycle.number() - orbitCycle), thrust.latest().doubtedAcceleration);
    orbitCycle = cycle.number();
    if (gnss.isFresh()) {
      filter(gnss.latest());
    }
    if (orbit.isStarted()) {
      if (!result.valid) {
        acquired.raise();
      }
      result.follow(gravity, orbit.position(), orbit.velocity());
      result.angleSigma = newest.angleSigma;
      age.set(cycle.rate().time(cycle.number() - Math.max(0, newest.epochCycle)));
    }
  }

  private void filter(GnssFix fix) {
    OrbitFilter.Result result = orbit.update(fix);
    if (result == OrbitFilter.Result.REJECTED) {
      outlier.raise();
      return;
    }
    if (result == OrbitFilter.Result.RESTARTED) {
      restarted.raise();
    }
    newest.set(orbitCycle, orbit.position(), orbit.velocity(), orbit.angleSigma());
    PeerMessage.sendToEach(relayOut, neighbours);
  }

  /** Each epoch is passed on once, to all but its sender, so it finds a way round a dead link. */
  private void listen() {
    for (OrbitMessage heard = relayIn.poll(); heard != null; heard = relayIn.poll()) {
      if (heard.epochCycle > newest.epochCycle && !gnss.hasValue()) {
        newest.set(heard.epochCycle, heard.positionEci, heard.velocityEci, heard.angleSigma);
        orbit.adopt(heard.positionEci, heard.velocityEci);
        orbitCycle = heard.epochCycle;
        PeerMessage.sendToEachBut(relayOut, neighbours, heard.peer);
      }
    }
  }
}
