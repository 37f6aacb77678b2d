package dev.skein.gnc.navigation.link.model;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.Gravity;
import dev.skein.sensors.formation.NavigationSettings;
import dev.skein.sensors.vehicle.Hardware;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.Optional;

/** What a link's filter is told before flight: the data sheets of its two ends, and the noise. */
@Internal
public record LinkSpec(
    CycleRate rate,
    NavigationSettings navigation,
    Gravity gravity,
    VehicleSpec host,
    VehicleSpec guest) {
  /** The paper's disturbance on each craft, in m/s2. */
  private static final double USUAL_DISTURBANCE = 1e-6;

  // A sensor that is said to be perfect is still not trusted beyond the model's rounding.
  private static final double LEAST_RANGE_SIGMA = 1e-6;
  private static final double LEAST_PHASE_SIGMA = 1e-7;

  public static LinkSpec of(Craft host, int guest) {
    FlightConfiguration configuration = host.configuration();
    return new LinkSpec(
        host.rate(),
        host.formation().navigation(),
        configuration.gravity(),
        host.vehicle(),
        configuration.vehicle(guest));
  }

  /** Of the carrier that an end receives. */
  public double wavelength(End end) {
    return vehicle(end).aff().wavelength();
  }

  public VehicleSpec vehicle(End end) {
    return end.pick(host, guest);
  }

  public boolean hasMultipath() {
    return codeMultipath() + host.aff().phaseMultipath() + guest.aff().phaseMultipath() > 0;
  }

  /** Of the worse end. */
  public double codeMultipath() {
    return Math.max(host.aff().codeMultipath(), guest.aff().codeMultipath());
  }

  /**
   * The paper's seven with ideal hardware at both ends; else also thrust and attitude errors, and
   * multipath if either data sheet has any.
   */
  public int states() {
    if (hasMultipath()) {
      return LinkState.WITH_MULTIPATH;
    }
    boolean ideal = host.hardware() == Hardware.IDEAL && guest.hardware() == Hardware.IDEAL;
    return ideal ? LinkState.CORE : LinkState.FULL;
  }

  /** The least distance between two receivers of a face, at either end. */
  public double baseline() {
    return Math.min(host.structure().shortestBaseline(), guest.structure().shortestBaseline());
  }

  /** In seconds. */
  public double period() {
    return rate.time(navigation.period());
  }

  public double seconds(Epoch from, Epoch to) {
    return rate.time(to.cycle() - from.cycle());
  }

  /** Of the noisier end. */
  public double rangeSigma() {
    return Math.max(rangeSigma(End.HOST), rangeSigma(End.GUEST));
  }

  public double rangeSigma(End end) {
    Optional<Double> own = vehicle(end).aff().rangeSigma();
    return Math.max(LEAST_RANGE_SIGMA, own.isPresent() ? own.get() : navigation.rangeSigma())
        + MultipathProcess.UNFOLLOWED * vehicle(end).aff().codeMultipath();
  }

  /** Of the noisier end. */
  public double phaseSigma() {
    return Math.max(phaseSigma(End.HOST), phaseSigma(End.GUEST));
  }

  public double phaseSigma(End end) {
    Optional<Double> own = vehicle(end).aff().phaseSigma();
    return Math.max(LEAST_PHASE_SIGMA, own.isPresent() ? own.get() : navigation.phaseSigma())
        + MultipathProcess.UNFOLLOWED * vehicle(end).aff().phaseMultipath();
  }

  /** The unmodelled acceleration of each craft: 1-sigma for each axis, held for 1 s. */
  public double disturbance() {
    return navigation.processNoise().isPresent()
        ? navigation.processNoise().get()
        : USUAL_DISTURBANCE;
  }

  /** The variance of the difference of the two clocks after they have walked for a time. */
  double clockWalkVariance(double seconds) {
    double hosts = host.aff().clockWalk();
    double guests = guest.aff().clockWalk();
    return (hosts * hosts + guests * guests) * seconds;
  }

  /** The most that thrusters can accelerate either end along one axis. */
  public double greatestAcceleration() {
    return Math.max(host.maxForce() / host.mass(), guest.maxForce() / guest.mass());
  }
}
