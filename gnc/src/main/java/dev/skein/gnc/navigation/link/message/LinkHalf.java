package dev.skein.gnc.navigation.link.message;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Mat3;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.gnc.signal.AttitudeEstimate;
import dev.skein.sensors.aff.AffSample;

/** All that one end of a link knows at an epoch. It is sent even when the AFF heard nothing. */
@Internal
public final class LinkHalf extends RepeatedMessage<LinkHalf> {
  public static final PacketKind<LinkHalf> KIND =
      new PacketKind<>(
          LINK_NAVIGATION, "linkHalf", "AFF measurements, with attitude and thrust", LinkHalf::new);

  public long epochCycle = -1;
  public boolean measured;
  public final AffSample sample = new AffSample();
  public boolean oriented;
  public final Quat bodyToEci = new Quat();
  public final Vec3 rateBody = new Vec3();
  public final Vec3 attitudeVarianceBody = new Vec3();
  public final Vec3 biasVarianceBody = new Vec3();
  public final ThrustTotals thrust = new ThrustTotals();

  @Override
  protected void content(Fields fields) {
    copy = fields.u8("copy", copy);
    epochCycle = fields.i64("epochCycle", epochCycle);
    measured = fields.flag("measured", measured);
    sample.layoutMeasurements(fields);
    oriented = fields.flag("oriented", oriented);
    fields.quaternion("bodyToEci", bodyToEci);
    fields.vector("rateBody", "rad/s", rateBody);
    fields.vector("attitudeVarianceBody", "rad2", attitudeVarianceBody);
    fields.vector("biasVarianceBody", "rad2/s2", biasVarianceBody);
    thrust.layout(fields);
  }

  /** Begins an epoch, with no measurements yet. */
  public void begin(long cycle, AttitudeEstimate attitude, ThrustTotals totals) {
    epochCycle = cycle;
    measured = false;
    oriented = attitude.valid;
    bodyToEci.set(attitude.bodyToEci);
    rateBody.set(attitude.rateBody);
    Mat3 covariance = attitude.covarianceBody;
    attitudeVarianceBody.set(covariance.rowX.x, covariance.rowY.y, covariance.rowZ.z);
    biasVarianceBody.set(attitude.biasVarianceBody);
    thrust.set(totals);
  }

  public void measure(AffSample taken) {
    measured = true;
    sample.set(taken);
  }

  @Override
  public void set(LinkHalf other) {
    epochCycle = other.epochCycle;
    measured = other.measured;
    sample.set(other.sample);
    oriented = other.oriented;
    bodyToEci.set(other.bodyToEci);
    rateBody.set(other.rateBody);
    attitudeVarianceBody.set(other.attitudeVarianceBody);
    biasVarianceBody.set(other.biasVarianceBody);
    thrust.set(other.thrust);
  }
}
