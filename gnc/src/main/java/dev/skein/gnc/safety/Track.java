package dev.skein.gnc.safety;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.sensors.crosslink.PeerMessage;

/** One craft's state in the formation frame, as it reported it. */
class Track extends PeerMessage {
  static final PacketKind<Track> KIND =
      new PacketKind<>(
          LAWS + 0x40, "keepOutTrack", "A craft's state, passed on to all", Track::new);

  /** Sent in place of the plain report when that would give the wrong idea of {@link #dodges}. */
  static final PacketKind<Track> STATUS_KIND =
      new PacketKind<>(
          LAWS + 0x41,
          "keepOutStatus",
          "A craft's state and whether it can dodge, passed on to all",
          WithStatus::new);

  private static final class WithStatus extends Track {
    @Override
    protected void content(Fields fields) {
      super.content(fields);
      dodges = fields.flag("dodges", dodges);
    }
  }

  int craft;

  /** The cycle that it holds for; -1 before the first report. */
  long cycle = -1;

  final Vec3 positionLvlh = new Vec3();
  final Vec3 velocityLvlh = new Vec3();

  /** Where the craft is bound. */
  final Vec3 targetLvlh = new Vec3();

  /** How far off the position may be, in m. */
  double doubt;

  /** Whether others may count on it to dodge. A plain report says so from the law's start on. */
  boolean dodges;

  void set(Track other) {
    craft = other.craft;
    cycle = other.cycle;
    positionLvlh.set(other.positionLvlh);
    velocityLvlh.set(other.velocityLvlh);
    targetLvlh.set(other.targetLvlh);
    doubt = other.doubt;
    dodges = other.dodges;
  }

  @Override
  protected void content(Fields fields) {
    craft = fields.u8("craft", craft);
    cycle = fields.i64("cycle", cycle);
    fields.vector("positionLvlh", "m", positionLvlh);
    fields.vector("velocityLvlh", "m/s", velocityLvlh);
    fields.vector("targetLvlh", "m", targetLvlh);
    doubt = fields.real("doubt", "m", doubt);
  }
}
