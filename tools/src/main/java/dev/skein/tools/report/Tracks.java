package dev.skein.tools.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.math.Quat;
import dev.skein.fsw.math.Vec3;
import dev.skein.hil.bench.TruthRow;
import dev.skein.tools.page.Page;
import java.io.IOException;

/** Each craft's pose for the 3-D view: evenly spaced frames in fixed memory, and the last one. */
final class Tracks {
  /** A position and a quaternion, both in the formation frame. */
  private static final int POSE = 7;

  private static final int POSITION = TruthRow.COLUMNS.indexOf("x_m");
  private static final int POSITION_ECI = TruthRow.COLUMNS.indexOf("eci_x_m");
  private static final int VELOCITY_ECI = TruthRow.COLUMNS.indexOf("eci_vx_mps");
  private static final int ATTITUDE = TruthRow.COLUMNS.indexOf("qx");

  private final double period;
  private final boolean inOrbit;
  private final Frames frames;
  private final TruthRow[] last;
  private int lastSample;

  /** {@code budget} bounds all numbers together. */
  Tracks(FormationOutline outline, int budget) {
    int size = outline.formation().size();
    period = outline.outputPeriod();
    inOrbit = outline.inOrbit();
    frames = new Frames(size, POSE, budget);
    last = new TruthRow[size];
  }

  void add(int craft, TruthRow row) {
    int sample = (int) Math.round(row.time() / period);
    frames.add(craft, sample, () -> pose(row.values()));
    if (last[craft] == null || row.time() >= last[craft].time()) {
      last[craft] = row;
    }
    lastSample = Math.max(lastSample, sample);
  }

  /** The time of the last row. */
  double end() {
    return lastSample * period;
  }

  /** Frame i stands at i steps from time 0, but for the last, which stands at the end. */
  void write(JsonGenerator json) throws IOException {
    int stride = frames.stride();
    int lastFrame = (lastSample + stride - 1) / stride;
    json.writeObjectFieldStart("tracks");
    json.writeNumberField("step", stride * period);
    json.writeNumberField("end", end());
    json.writeArrayFieldStart("poses");
    for (int craft = 0; craft < last.length; craft++) {
      float[] track = frames.first(craft, lastFrame + 1);
      if (last[craft] != null) {
        frames.put(pose(last[craft].values()), track, lastFrame);
      }
      Page.floats(json, track);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private double[] pose(double[] row) {
    Quat body = new Quat(row[ATTITUDE], row[ATTITUDE + 1], row[ATTITUDE + 2], row[ATTITUDE + 3]);
    Quat q = inOrbit ? new Quat().setProduct(lvlhToEci(row).conjugate(), body) : body;
    Vec3 p = vector(row, POSITION);
    return new double[] {p.x, p.y, p.z, q.x, q.y, q.z, q.w};
  }

  /** The craft's own LVLH, which no eye could tell from the formation's. */
  private static Quat lvlhToEci(double[] row) {
    Vec3 radial = vector(row, POSITION_ECI).normalize();
    Vec3 normal = new Vec3().setCross(radial, vector(row, VELOCITY_ECI)).normalize();
    return new Quat().setAxes(radial, new Vec3().setCross(normal, radial), normal);
  }

  private static Vec3 vector(double[] row, int first) {
    return new Vec3(row[first], row[first + 1], row[first + 2]);
  }
}
