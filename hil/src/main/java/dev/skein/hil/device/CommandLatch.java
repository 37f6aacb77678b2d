package dev.skein.hil.device;

import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds an actuator's command packet from its arrival until the cycle in which it acts. */
public final class CommandLatch<P extends Packet> {
  /** Two, as frame k may come before frame k - 1 has acted. */
  private final List<P> packets;

  private final long[] actingCycles = {-1, -1};
  private final int apid;

  CommandLatch(PacketKind<P> kind) {
    apid = kind.apid();
    packets = List.of(kind.create(), kind.create());
  }

  /**
   * The command for the cycle being actuated; null if none came, or it was malformed or not finite.
   */
  public @Nullable P actingIn(long cycle) {
    int slot = (int) (cycle & 1);
    return actingCycles[slot] == cycle ? packets.get(slot) : null;
  }

  int apid() {
    return apid;
  }

  /** Keeps the packet that a reader stands at, to act in a cycle. */
  void keep(FrameReader packet, long actingCycle) {
    int slot = (int) (actingCycle & 1);
    actingCycles[slot] = packet.decode(packets.get(slot)) ? actingCycle : -1;
  }
}
