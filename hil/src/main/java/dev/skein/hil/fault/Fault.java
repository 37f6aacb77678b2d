package dev.skein.hil.fault;

/**
 * One fault, in force from one cycle up to but not including another.
 *
 * @param unit the wheel, thruster, gyro axis, receiver or phase; or {@link #ANY}
 * @param peer the craft at the other end of the link that it strikes; or {@link #ANY}
 * @param size in metres, rad/s or carrier cycles; 0 if the kind has no size
 */
public record Fault(
    FaultKind kind, int craft, long from, long until, int unit, int peer, double size) {
  public static final int ANY = -1;

  boolean inForce(long cycle) {
    return from <= cycle && cycle < until;
  }

  boolean strikes(FaultKind ofKind, int onUnit, int towardPeer) {
    return kind == ofKind && (unit == ANY || unit == onUnit) && (peer == ANY || peer == towardPeer);
  }
}
