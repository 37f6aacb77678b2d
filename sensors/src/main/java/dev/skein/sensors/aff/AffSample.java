package dev.skein.sensors.aff;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;

/**
 * This craft's half of one link's measurements at this frame's time: three pseudoranges and two
 * phase differences. The peer takes the other half.
 *
 * <p>Antennas are named by their corner of a 1 m cube about the centre of mass: 4 [x > 0] + 2 [y >
 * 0] + [z > 0]. Corners 0 and 7 transmit and the rest receive, so each face has one transmitter and
 * three receivers. A craft uses the face that points most nearly at its peer.
 */
public final class AffSample implements Packet {
  public static final PacketKind<AffSample> KIND =
      new PacketKind<>(Apids.SENSORS, "aff", "Half of a link's measurements", AffSample::new);
  public static final int RECEIVERS = 3;
  public static final int PHASES = 2;
  public static final double CUBE_SIDE = 1;

  private static final String[] RECEIVER_NAMES = {"receiver_0", "receiver_1", "receiver_2"};

  public int peer;

  /** The peer's corner that was heard. */
  public int transmitter;

  /** This craft's corners that heard it, in rising order. */
  public final int[] receivers = new int[RECEIVERS];

  /** Changes with each new lock, which brings new ambiguities. A cycle slip does not change it. */
  public int lock;

  /** For each receiver: its distance from the transmitter + this clock - the peer's clock. */
  public final double[] ranges = new double[RECEIVERS];

  /**
   * Entry i: distance to receiver i + 1, less that to receiver 0, + a whole count of wavelengths.
   */
  public final double[] phases = new double[PHASES];

  @Override
  public void layout(Fields fields) {
    peer = fields.u16("peer", peer);
    layoutMeasurements(fields);
  }

  /** Every field but the peer, for a message that carries a sample. */
  public void layoutMeasurements(Fields fields) {
    transmitter = fields.u8("transmitter", transmitter);
    for (int i = 0; i < RECEIVERS; i++) {
      receivers[i] = fields.u8(RECEIVER_NAMES[i], receivers[i]);
    }
    lock = fields.u16("lock", lock);
    fields.reals("range", "m", ranges);
    fields.reals("phase", "m", phases);
  }

  public void set(AffSample other) {
    peer = other.peer;
    transmitter = other.transmitter;
    lock = other.lock;
    System.arraycopy(other.receivers, 0, receivers, 0, RECEIVERS);
    System.arraycopy(other.ranges, 0, ranges, 0, RECEIVERS);
    System.arraycopy(other.phases, 0, phases, 0, PHASES);
  }

  /** Whether the antennas named are a transmitter, and the three receivers of one face. */
  public boolean namesRealAntennas() {
    return namesTransmitter() && namesReceivers();
  }

  boolean namesTransmitter() {
    return transmitter == 0 || transmitter == 7;
  }

  boolean namesReceivers() {
    boolean rising = 0 < receivers[0] && receivers[0] < receivers[1] && receivers[1] < receivers[2];
    int allHigh = receivers[0] & receivers[1] & receivers[2];
    int anyHigh = receivers[0] | receivers[1] | receivers[2];
    boolean oneFace = allHigh != 0 || anyHigh != 7;
    return rising && receivers[2] < 7 && oneFace;
  }
}
