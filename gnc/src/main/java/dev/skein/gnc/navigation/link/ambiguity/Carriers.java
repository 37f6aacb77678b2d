package dev.skein.gnc.navigation.link.ambiguity;

import dev.skein.fsw.api.Internal;
import dev.skein.gnc.estimation.UnscentedFilter;
import dev.skein.gnc.navigation.link.model.End;
import dev.skein.gnc.navigation.link.model.Epoch;
import dev.skein.gnc.navigation.link.model.LinkSpec;
import dev.skein.gnc.navigation.link.model.Observation;
import dev.skein.sensors.aff.AffSample;

/** The carriers of both ends, which turn an epoch into an observation. */
@Internal
public final class Carriers {
  private final LinkSpec spec;
  private final Carrier host;
  private final Carrier guest;

  /** The error that a turn has shown in the pseudoranges and no data sheet admits, in m. */
  private double codeError;

  /** What it was before the last turn's numbers, which may yet be refused. */
  private double formerCodeError;

  public Carriers(LinkSpec spec) {
    this.spec = spec;
    host = new Carrier(spec, End.HOST);
    guest = new Carrier(spec, End.GUEST);
  }

  public Carrier at(End end) {
    return end.pick(host, guest);
  }

  /** Whether both ends have whole wavelengths to find. */
  public boolean areAmbiguous() {
    return spec.host().aff().ambiguous() && spec.guest().aff().ambiguous();
  }

  public boolean isEitherFixed() {
    return host.isFixed() || guest.isFixed();
  }

  public boolean areFixed() {
    return host.isFixed() && guest.isFixed();
  }

  /**
   * Whether the pseudoranges of both ends speak against the fix. A wrong fix passes the gate only
   * if both ends are wrong alike, so one end's word alone says more about its pseudoranges.
   */
  public boolean areContradicted() {
    return codeError == 0 && host.isContradicted() && guest.isContradicted();
  }

  /** Whether the data sheets let the pseudoranges fix every phase. */
  public boolean areFixableByCode() {
    return host.isFixableByCode() && guest.isFixableByCode();
  }

  /** Counts an epoch without a fix, and says whether it is no use waiting for the pseudoranges. */
  public boolean waitForFix() {
    boolean hostOverdue = host.waitForFix();
    return (guest.waitForFix() && hostOverdue) || codeError > 0;
  }

  /** Starts the averaging again, after a slip of some phase. */
  public void noteSlip() {
    host.noteSlip();
    guest.noteSlip();
  }

  /** Takes the numbers that a turn has given. */
  public void fix(Epoch epoch, TurnSolver turn) {
    double worst = 0;
    for (End end : End.both()) {
      for (int i = 0; i < AffSample.PHASES; i++) {
        worst = Math.max(worst, at(end).fix(epoch.half(end).sample, i, turn.whole(end, i)));
      }
    }
    boolean admitted = worst < Observation.GATE * Math.sqrt(2) * spec.codeMultipath();
    formerCodeError = codeError;
    codeError = admitted ? 0 : worst;
  }

  /** Undoes {@link #fix}: numbers that were refused say nothing about the pseudoranges. */
  public void retract() {
    codeError = formerCodeError;
    forget();
  }

  public void relock() {
    codeError = 0;
    host.relock();
    guest.relock();
  }

  public void forget() {
    host.forget();
    guest.forget();
  }

  public void set(Carriers other) {
    codeError = other.codeError;
    host.set(other.host);
    guest.set(other.guest);
  }

  public void follow(Epoch epoch) {
    for (End end : End.both()) {
      if (epoch.half(end).measured) {
        at(end).follow(epoch.half(end).sample);
      }
    }
  }

  /** Tries to fix what is not yet fixed, from the phases that a filter expects. */
  public void resolve(Epoch epoch, UnscentedFilter filter) {
    for (End end : End.both()) {
      if (epoch.measuredAt(end)) {
        at(end).resolve(epoch.half(end).sample, filter);
      }
    }
  }

  /** Learns from each end whose ranges an observation kept, unless a turn has shown a bias. */
  public void average(Epoch epoch, Observation observation) {
    for (End end : End.both()) {
      if (codeError == 0 && observation.hasRanges(end)) {
        at(end).average(epoch.half(end).sample);
      }
    }
  }

  /** Writes an epoch's ranges and, if asked, those of its phases that are fixed. */
  public void observe(Epoch epoch, boolean withPhases, Observation result) {
    result.clear();
    // A guessed attitude misplaces the guest's transmitter.
    double misplaced = spec.guest().structure().antennaReach() * epoch.guessedAttitudeSigma;
    for (End end : End.both()) {
      if (!epoch.measuredAt(end)) {
        continue;
      }
      AffSample sample = epoch.half(end).sample;
      for (int i = 0; i < AffSample.RECEIVERS; i++) {
        result.put(
            Observation.range(end, i),
            sample.ranges[i],
            spec.rangeSigma(end) + misplaced + codeError);
      }
      if (withPhases) {
        double edge = spec.vehicle(end).structure().longestBaseline() / Math.sqrt(2);
        double parallax = misplaced / Math.max(1, sample.ranges[0] / edge);
        at(end).observe(sample, spec.phaseSigma(end) + parallax, result);
      }
    }
  }
}
