package dev.skein.hil.device;

import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.time.CycleRate;
import dev.skein.hil.dynamics.RigidBody;
import dev.skein.hil.fault.Fault;
import dev.skein.hil.fault.FaultKind;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;
import dev.skein.sensors.attitude.GyroSample;
import dev.skein.sensors.vehicle.GyroSpec;

/** Measures the turn in each cycle, with white noise in rate and a bias that walks. */
final class Gyro implements Sensor {
  private final Carrier craft;
  private final double period;
  private final double angleSigma;
  private final double biasStepSigma;
  private final Noise noise;
  private final Vector bias = new Vector();
  private final Quaternion before = new Quaternion();
  private final Vector angle = new Vector();
  private final Vector jump = new Vector();
  private final GyroSample sample = new GyroSample();

  Gyro(Carrier craft, CycleRate rate) {
    this.craft = craft;
    GyroSpec spec = craft.vehicle().gyro();
    period = rate.period();
    angleSigma = spec.angleWalk() * Math.sqrt(period);
    biasStepSigma = spec.biasWalk() * Math.sqrt(period);
    noise = craft.noise("gyro");
    noise.blur(bias, spec.biasSigma());
    before.set(craft.truth().body().attitude());
  }

  @Override
  public void sense(long cycle, FrameWriter frame) {
    RigidBody body = craft.truth().body();
    if (cycle == 0) {
      angle.set(body.rateBody()).times(period);
    } else {
      before.conjugate().times(body.attitude()).turn(angle);
    }
    before.set(body.attitude());
    jump.set(biasJump(cycle, 0), biasJump(cycle, 1), biasJump(cycle, 2));
    angle.plus(period, noise.blur(bias, biasStepSigma)).plus(period, jump);
    noise.blur(angle, angleSigma).into(sample.angleBody);
    frame.add(GyroSample.KIND, sample);
  }

  private double biasJump(long cycle, int axis) {
    return craft.faults().size(FaultKind.GYRO_BIAS_JUMP, cycle, axis, Fault.ANY);
  }
}
