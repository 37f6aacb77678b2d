package dev.skein.gnc.navigation.link.model;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.navigation.link.message.LinkHalf;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.OwnState;

/** Both halves of a link at one epoch, and where the host then was. */
@Internal
public final class Epoch {
  public final LinkHalf host = new LinkHalf();
  public final LinkHalf guest = new LinkHalf();

  /** If the guest's half never came and is a guess: how far off its attitude may be, in rad. */
  public double guessedAttitudeSigma;

  /** The host's orbit. It sets the gravity gradient, so an error of 100 m does not matter. */
  final Vec3 hostPositionEci = new Vec3();

  final Vec3 hostVelocityEci = new Vec3();
  public final Quat lvlhToEci = new Quat();
  public final Vec3 frameRateLvlh = new Vec3();
  public double frameAngleSigma;

  public long cycle() {
    return host.epochCycle;
  }

  public LinkHalf half(End end) {
    return end.pick(host, guest);
  }

  /** Whether an end took measurements that can be used. Each needs the attitudes of both. */
  public boolean measuredAt(End end) {
    return half(end).measured && host.oriented && guest.oriented;
  }

  public void locate(FormationFrame frame, OwnState state) {
    lvlhToEci.set(frame.lvlhToEci);
    frameRateLvlh.set(frame.rateLvlh);
    frameAngleSigma = frame.angleSigma;
    hostPositionEci.zero();
    hostVelocityEci.zero();
    if (state.valid) {
      hostPositionEci.set(state.positionLvlh);
      hostVelocityEci.set(state.velocityLvlh).addCross(1, frameRateLvlh, state.positionLvlh);
    }
    hostPositionEci.rotate(lvlhToEci).add(frame.positionEci);
    hostVelocityEci.rotate(lvlhToEci).add(frame.velocityEci);
  }

  public void set(Epoch other) {
    host.set(other.host);
    guest.set(other.guest);
    guessedAttitudeSigma = other.guessedAttitudeSigma;
    hostPositionEci.set(other.hostPositionEci);
    hostVelocityEci.set(other.hostVelocityEci);
    lvlhToEci.set(other.lvlhToEci);
    frameRateLvlh.set(other.frameRateLvlh);
    frameAngleSigma = other.frameAngleSigma;
  }
}
