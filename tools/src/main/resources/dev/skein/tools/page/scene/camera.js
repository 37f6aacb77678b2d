const STEEPEST = Math.PI / 2;
const FILL = 0.37;
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** An orthographic camera that circles a point, keeping one axis of the frame upright. */
export class Camera {
  yaw = -0.45;
  pitch = 0.38;
  magnification = 1;

  /** The up axis is 0, 1 or 2; the other two, in right-handed order, span the floor. */
  constructor(upAxis) {
    this.upAxis = upAxis;
    this.floorAxes = [(upAxis + 1) % 3, (upAxis + 2) % 3];
  }

  turn(yaw, pitch) {
    this.yaw += yaw;
    this.pitch = Math.max(-STEEPEST, Math.min(STEEPEST, this.pitch + pitch));
  }

  /** Fits a box into a canvas, at a scale that no yaw changes. Call it before projecting. */
  aim({ centre, halfSize }, width, height) {
    const [sy, cy, sp, cp] = [this.yaw, this.pitch].flatMap((a) => [Math.sin(a), Math.cos(a)]);
    this.right = this.#inFrame(cy, -sy, 0);
    this.up = this.#inFrame(sy * sp, cy * sp, cp);
    this.toEye = this.#inFrame(-sy * cp, -cy * cp, sp);
    this.centre = centre;
    this.middle = [width / 2, height / 2];
    const wide = Math.hypot(...this.floorAxes.map((axis) => halfSize[axis]));
    const tall = Math.max(wide * Math.abs(sp) + halfSize[this.upAxis] * cp, 0.4 * wide);
    this.pixelsPerMetre = this.magnification * FILL * Math.min(width / wide, height / tall);
  }

  /** Where a point falls on the canvas, and how near it is to the eye. */
  project(point) {
    const [x, y, near] = this.direction(this.centre.map((c, axis) => point[axis] - c));
    return [this.middle[0] + x * this.pixelsPerMetre, this.middle[1] + y * this.pixelsPerMetre, near];
  }

  /** A vector in the canvas's axes, unscaled. */
  direction(vector) {
    return [dot(vector, this.right), -dot(vector, this.up), dot(vector, this.toEye)];
  }

  #inFrame(across, along, upward) {
    const vector = [];
    vector[this.floorAxes[0]] = across;
    vector[this.floorAxes[1]] = along;
    vector[this.upAxis] = upward;
    return vector;
  }
}

/** The box round some points. One with no size is given a metre. */
export function bounds(points) {
  const [low, high] = [[Infinity, Infinity, Infinity], [-Infinity, -Infinity, -Infinity]];
  for (const point of points) {
    for (const axis of [0, 1, 2]) {
      if (point[axis] < low[axis]) low[axis] = point[axis];
      if (point[axis] > high[axis]) high[axis] = point[axis];
    }
  }
  const halfSize = high.map((h, axis) => (h - low[axis]) / 2);
  return {
    centre: high.map((h, axis) => (h + low[axis]) / 2 || 0),
    halfSize: halfSize.some((half) => half > 0) ? halfSize : [0.5, 0.5, 0.5],
  };
}
