package dev.skein.sensors.report;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.formation.Member;
import dev.skein.sensors.formation.RelativeOrbit;
import java.util.Arrays;

/**
 * A slot as it was given, in the slots' axes. As a packet, it is one that a command has set moving.
 */
@Internal
public final class SlotMotion implements Packet {
  /** It counts from the cycle of the report, and the run is scored against it. */
  public static final PacketKind<SlotMotion> REPORT =
      new PacketKind<>(
          Apids.REPORTS + 8, "movingSlot", "A slot set moving by command", SlotMotion::new);

  /** How a slot moves. */
  public enum Kind {
    FIXED,
    /** By the Clohessy-Wiltshire equations. */
    DRIFTING,
    /** On a relative orbit. */
    ORBITING
  }

  private static final Kind[] KINDS = Kind.values();

  public Kind kind = Kind.FIXED;

  /** A position and a velocity, or else the elements of a {@link RelativeOrbit}. */
  public final double[] state = new double[RelativeOrbit.SIZE];

  /** Of a drift; 0 gives a straight line. */
  public double meanMotion;

  /** Becomes a craft's configured slot. */
  public SlotMotion set(Member member, double orbitRate) {
    fix(member.slot());
    member.slotVelocity().ifPresent(velocity -> drift(velocity, orbitRate));
    member.slotOrbit().ifPresent(orbit -> set(Kind.ORBITING, orbit.toArray(), 0));
    return this;
  }

  public SlotMotion set(SlotMotion other) {
    return set(other.kind, other.state, other.meanMotion);
  }

  public SlotMotion set(Kind newKind, double[] newState, double orbitRate) {
    kind = newKind;
    System.arraycopy(newState, 0, state, 0, state.length);
    meanMotion = orbitRate;
    return this;
  }

  public SlotMotion fix(Vec3 position) {
    kind = Kind.FIXED;
    Arrays.fill(state, 0);
    meanMotion = 0;
    return put(0, position);
  }

  /** Sets a fixed slot drifting. */
  public SlotMotion drift(Vec3 velocity, double orbitRate) {
    kind = Kind.DRIFTING;
    meanMotion = orbitRate;
    return put(3, velocity);
  }

  public Vec3 position(Vec3 result) {
    return result.set(state[0], state[1], state[2]);
  }

  public Vec3 velocity(Vec3 result) {
    return result.set(state[3], state[4], state[5]);
  }

  @Override
  public void layout(Fields fields) {
    kind = fields.choice("kind", kind, KINDS);
    fields.reals("state", "", state);
    meanMotion = fields.real("meanMotion", "rad/s", meanMotion);
  }

  private SlotMotion put(int first, Vec3 v) {
    state[first] = v.x;
    state[first + 1] = v.y;
    state[first + 2] = v.z;
    return this;
  }
}
