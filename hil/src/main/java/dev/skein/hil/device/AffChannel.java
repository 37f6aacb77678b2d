package dev.skein.hil.device;

import dev.skein.fsw.packet.FrameWriter;
import dev.skein.hil.fault.Fault;
import dev.skein.hil.fault.FaultKind;
import dev.skein.hil.fault.Faults;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
import dev.skein.sensors.aff.AffSample;
import dev.skein.sensors.formation.NavigationSettings;
import dev.skein.sensors.vehicle.AffSpec;
import java.util.Arrays;

/** One end of an AFF link: the face that a craft turns to one peer, and what it hears there. */
final class AffChannel {
  private static final int LARGEST_AMBIGUITY = 1000;

  private final Carrier craft;
  private final Carrier peer;
  private final AffSpec spec;
  private final double rangeSigma;
  private final double phaseSigma;
  private final MultipathPattern[] codeMultipath;
  private final MultipathPattern[] phaseMultipath;
  private final Noise noise;
  private final Noise locking;
  private final AffSample sample = new AffSample();
  private final int[] ambiguities = new int[AffSample.PHASES];
  private final double[] distances = new double[AffSample.RECEIVERS];
  private final Vector baselineEci = new Vector();
  private final Vector transmitterBody = new Vector();
  private final Vector work = new Vector();
  private Face face;
  private Face lockedFace;
  private boolean locked;
  private long lockCycle;

  AffChannel(Carrier craft, Carrier peer, NavigationSettings settings) {
    this.craft = craft;
    this.peer = peer;
    spec = craft.vehicle().aff();
    rangeSigma = spec.rangeSigma().orElse(settings.rangeSigma());
    phaseSigma = spec.phaseSigma().orElse(settings.phaseSigma());
    codeMultipath = patterns(craft, "code", spec.codeMultipath());
    phaseMultipath = patterns(craft, "phase", spec.phaseMultipath());
    noise = craft.noise("aff/" + peer.member().name());
    locking = craft.noise("aff-lock/" + peer.member().name());
    sample.peer = peer.number();
    face = Face.toward(sightBody());
    lockedFace = face;
  }

  /** By corner. They belong to the craft, so each of its links meets the same ones. */
  private static MultipathPattern[] patterns(Carrier craft, String signal, double sigma) {
    Noise noise = craft.noise("aff-multipath/" + signal);
    MultipathPattern[] patterns =
        new MultipathPattern[craft.vehicle().structure().antennas().size()];
    Arrays.setAll(patterns, corner -> new MultipathPattern(sigma, noise));
    return patterns;
  }

  int peer() {
    return peer.number();
  }

  /** Hands over to another face if the peer has moved round to it. */
  void aim() {
    face = face.following(sightBody());
  }

  /** Measures an epoch, once both ends have been aimed. */
  void listen(long cycle, AffChannel farEnd, double clockDifference) {
    int transmitter = farEnd.face.transmitter();
    boolean audible = isAudible(cycle);
    if (audible && (!locked || face != lockedFace || transmitter != sample.transmitter)) {
      lock(cycle, transmitter);
    }
    locked = audible;
    measureDistances();
    Vector sight = sightBody();
    double firstMultipath = phaseMultipath[sample.receivers[0]].toward(sight);
    Faults faults = craft.faults();
    for (int i = 0; i < AffSample.RECEIVERS; i++) {
      double outlier = faults.size(FaultKind.RANGE_OUTLIER, cycle, i, peer());
      sample.ranges[i] =
          distances[i]
              + clockDifference
              + outlier
              + noise.normal(rangeSigma)
              + codeMultipath[sample.receivers[i]].toward(sight);
    }
    for (int i = 0; i < AffSample.PHASES; i++) {
      double slip = faults.sizeSince(lockCycle, FaultKind.CYCLE_SLIP, cycle, i, peer());
      double multipath = phaseMultipath[sample.receivers[i + 1]].toward(sight) - firstMultipath;
      double whole = spec.wavelength() * (ambiguities[i] + slip);
      sample.phases[i] =
          distances[i + 1] - distances[0] + whole + noise.normal(phaseSigma) + multipath;
    }
  }

  void report(FrameWriter frame) {
    if (locked) {
      frame.add(AffSample.KIND, sample);
    }
  }

  private Vector sightBody() {
    baselineEci.set(peer.truth().orbit().positionEci()).minus(craft.truth().orbit().positionEci());
    return work.set(baselineEci).applyTransposed(craft.truth().body().bodyToEci()).toUnit();
  }

  private boolean isAudible(long cycle) {
    return baselineEci.length() <= spec.range()
        && !craft.faults().has(FaultKind.AFF_OUTAGE, cycle, Fault.ANY, peer.number())
        && !peer.faults().has(FaultKind.AFF_OUTAGE, cycle, Fault.ANY, craft.number());
  }

  private void lock(long cycle, int transmitter) {
    lockCycle = cycle;
    lockedFace = face;
    face.receivers(sample.receivers);
    sample.transmitter = transmitter;
    sample.lock = (sample.lock + 1) & 0xFFFF;
    for (int i = 0; spec.ambiguous() && i < ambiguities.length; i++) {
      ambiguities[i] = locking.whole(LARGEST_AMBIGUITY);
    }
  }

  private void measureDistances() {
    transmitterBody
        .set(peer.vehicle().structure().antennas().get(sample.transmitter))
        .apply(peer.truth().body().bodyToEci())
        .plus(baselineEci)
        .applyTransposed(craft.truth().body().bodyToEci());
    for (int i = 0; i < distances.length; i++) {
      distances[i] =
          transmitterBody.distance(
              work.set(craft.vehicle().structure().antennas().get(sample.receivers[i])));
    }
  }
}
