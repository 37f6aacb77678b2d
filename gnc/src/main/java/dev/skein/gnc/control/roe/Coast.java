package dev.skein.gnc.control.roe;

import dev.skein.fsw.math.Trig;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.dynamics.MeanElements;
import dev.skein.gnc.elements.ElementDrift;
import dev.skein.gnc.elements.RelativeElements;

/** A craft's mean relative elements at an epoch, and where J2 and drag take them from there. */
final class Coast {
  final ElementDrift drift = new ElementDrift();
  final RelativeElements elements = new RelativeElements();
  double epoch;

  /** The origin's mean argument of latitude u at the epoch. */
  double latitude;

  // The along-track acceleration less the origin's is drag + dragCos cos u + dragSin sin u, as the
  // air is denser by day.
  double drag;
  double dragCos;
  double dragSin;

  private final RelativeElements effect = new RelativeElements();

  Coast set(Coast other) {
    drift.set(other.drift);
    elements.set(other.elements);
    epoch = other.epoch;
    latitude = other.latitude;
    drag = other.drag;
    dragCos = other.dragCos;
    dragSin = other.dragSin;
    return this;
  }

  /** Takes the epoch and the origin's orbit, and leaves the elements as they are. */
  void startAt(double time, MeanElements mean) {
    epoch = time;
    latitude = mean.origin().latitude();
    drift.set(mean.drift());
  }

  double period() {
    return drift.period();
  }

  double latitudeAt(double time) {
    return latitude + drift.latitudeRate() * (time - epoch);
  }

  /** The first time, from a given one, at which u is an angle plus a multiple of a step. */
  double nextPass(double from, double angle, double step) {
    double ahead = angle - latitudeAt(from);
    return from + (ahead - step * Math.floor(ahead / step)) / drift.latitudeRate();
  }

  /** Writes the elements at a time, and returns them. */
  RelativeElements at(double time, RelativeElements result) {
    double t = time - epoch;
    drift.advance(result.set(elements), t);
    // Gauss's equations, integrated over the drag.
    double w = drift.latitudeRate();
    double gain = 2 / drift.meanMotion();
    double sin0 = Trig.sin(latitude);
    double cos0 = Trig.cos(latitude);
    double sin = Trig.sin(latitude + w * t);
    double cos = Trig.cos(latitude + w * t);
    double ofCos = (sin - sin0) / w;
    double ofSin = (cos0 - cos) / w;
    double ofProduct = (sin * sin - sin0 * sin0) / (2 * w);
    double ofCos2 = (sin * cos - sin0 * cos0) / (2 * w);
    double twice =
        drag * t * t / 2 + (dragCos * (ofSin - sin0 * t) + dragSin * (cos0 * t - ofCos)) / w;
    result.da += gain * (drag * t + dragCos * ofCos + dragSin * ofSin);
    result.dl -= 3 * twice;
    result.dex += gain * (drag * ofCos + dragCos * (t / 2 + ofCos2) + dragSin * ofProduct);
    result.dey += gain * (drag * ofSin + dragCos * ofProduct + dragSin * (t / 2 - ofCos2));
    return result;
  }

  /** Becomes the same coast, with its epoch at another time. */
  void moveTo(double time) {
    elements.set(at(time, effect));
    latitude = latitudeAt(time);
    epoch = time;
  }

  /** What drag adds to the speed between two times, in m/s. */
  double dragImpulse(double from, double to) {
    return (at(to, effect).da - at(from, effect).da) * drift.meanMotion() / 2;
  }

  /** Writes what an impulse at one time has done by another, and returns that. */
  RelativeElements response(double time, Vec3 impulseLvlh, double until, RelativeElements result) {
    return drift.response(latitudeAt(time), impulseLvlh, until - time, result);
  }

  /** Becomes the coast that follows a steady burn about a time. */
  void addBurn(double time, double duration, Vec3 deltaVLvlh) {
    // Gauss's two-point rule, which is good to 0.2% over a quarter of an orbit.
    double offset = duration / Math.sqrt(12);
    elements.addScaled(0.5, response(time - offset, deltaVLvlh, epoch, effect));
    elements.addScaled(0.5, response(time + offset, deltaVLvlh, epoch, effect));
  }
}
