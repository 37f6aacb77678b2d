package dev.skein.gnc.navigation.link.model;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.estimation.StateFunction;
import dev.skein.gnc.navigation.link.message.LinkHalf;
import dev.skein.sensors.aff.AffSample;
import java.util.List;

/** What the AFF should read in a state, with one epoch's antennas and attitudes (eqs. 3 to 7). */
@Internal
public final class AffGeometry implements StateFunction {
  /** One end's antennas, from its centre of mass, in inertial axes. */
  private static final class Antennas {
    final Quat bodyToEci = new Quat();
    final Vec3 transmitter = new Vec3();
    final Vec3[] receivers = {new Vec3(), new Vec3(), new Vec3()};
    final Vec3 attitudeErrorEci = new Vec3();
  }

  /** A half that was not measured may name any antenna. */
  private static final int CORNER_BITS = 7;

  private final Antennas host = new Antennas();
  private final Antennas guest = new Antennas();
  private final Vec3 source = new Vec3();
  private final Vec3 receiver = new Vec3();

  private final LinkSpec spec;

  public AffGeometry(LinkSpec spec) {
    this.spec = spec;
  }

  /** Writes where a corner of a 1 m cube lies in body axes, and returns it. */
  public static Vec3 corner(int number, Vec3 result) {
    return result
        .set(((number >> 2) & 1) - 0.5, ((number >> 1) & 1) - 0.5, (number & 1) - 0.5)
        .scale(AffSample.CUBE_SIDE);
  }

  public void setEpoch(Epoch epoch) {
    for (End end : End.both()) {
      Antennas antennas = end.pick(host, guest);
      LinkHalf half = epoch.half(end);
      antennas.bodyToEci.set(half.bodyToEci);
      List<Vec3> places = spec.vehicle(end).structure().antennas();
      antennas
          .transmitter
          .set(places.get(epoch.half(end.other()).sample.transmitter & CORNER_BITS))
          .rotate(half.bodyToEci);
      for (int i = 0; i < AffSample.RECEIVERS; i++) {
        antennas
            .receivers[i]
            .set(places.get(half.sample.receivers[i] & CORNER_BITS))
            .rotate(half.bodyToEci);
      }
    }
  }

  @Override
  public void evaluate(double[] state, double[] result) {
    for (End end : End.both()) {
      Antennas antennas = end.pick(host, guest);
      if (state.length >= LinkState.FULL) {
        LinkState.read(state, LinkState.attitudeError(end), antennas.attitudeErrorEci)
            .rotate(antennas.bodyToEci);
      } else {
        antennas.attitudeErrorEci.zero();
      }
    }
    listen(End.HOST, host, guest, state, result);
    listen(End.GUEST, guest, host, state, result);
  }

  private void listen(End end, Antennas near, Antennas far, double[] state, double[] result) {
    LinkState.read(state, LinkState.POSITION, source)
        .scale(-end.sign())
        .add(far.transmitter)
        .addCross(1, far.attitudeErrorEci, far.transmitter);
    double first = 0;
    for (int i = 0; i < AffSample.RECEIVERS; i++) {
      receiver.set(near.receivers[i]).addCross(1, near.attitudeErrorEci, near.receivers[i]);
      double distance = source.distance(receiver);
      result[Observation.range(end, i)] = distance + end.sign() * state[LinkState.CLOCK];
      if (state.length == LinkState.WITH_MULTIPATH) {
        result[Observation.range(end, i)] += state[LinkState.codeMultipath(end) + i];
        distance += state[LinkState.phaseMultipath(end) + i];
      }
      if (i == 0) {
        first = distance;
      } else {
        result[Observation.phase(end, i - 1)] = distance - first;
      }
    }
  }
}
