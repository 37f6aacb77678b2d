package com.example.glide;

import dev.skein.fsw.packet.FrameWriter;
import dev.skein.hil.device.DeviceModel;
import dev.skein.hil.device.Mount;
import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Quaternion;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.noise.Noise;

/** Measures the Earth's field, taken as a dipole along the pole, with white noise. */
final class MagnetometerModel implements DeviceModel {
  /** The field at the equator times the cube of the distance, in T m3. */
  private static final double STRENGTH = 7.6e15;

  private final Mount mount;
  private final Noise noise;
  private final double sigma;

  private final Vector up = new Vector();
  private final Vector field = new Vector();
  private final Quaternion attitude = new Quaternion();
  private final Matrix bodyToEci = new Matrix();
  private final FieldSample sample = new FieldSample();

  MagnetometerModel(Mount mount, double sigma) {
    this.mount = mount;
    this.sigma = sigma;
    noise = mount.noise("white");
  }

  @Override
  public void sense(long cycle, FrameWriter frame) {
    double r = mount.positionEci(up).length();
    field.clear();
    // Within this distance of the origin the scenario is in deep space, where there is no field.
    if (r > 6e6) {
      up.toUnit();
      field.set(0, 0, 1).plus(-3 * up.z, up).times(STRENGTH / (r * r * r));
    }
    field.applyTransposed(bodyToEci.set(mount.bodyToEci(attitude)));
    noise.blur(field, sigma).into(sample.fieldBody);
    frame.add(FieldSample.KIND, sample);
  }
}
