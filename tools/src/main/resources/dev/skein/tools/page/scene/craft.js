// One spacecraft in the 3-D view: a cube in its attitude, or else a dot, of a fixed size on screen.

const CORNERS = [[1, 1], [1, -1], [-1, -1], [-1, 1]];
const LIGHT = [-0.35, -0.75, 0.56];

/** A pose is x, y, z and, if it is known, a quaternion x, y, z, w from the body to the frame. */
export function drawCraft(ctx, camera, pose, color, halfSize) {
  const [x, y] = camera.project(pose);
  const glow = ctx.createRadialGradient(x, y, 0, x, y, 3.4 * halfSize);
  glow.addColorStop(0, `${color}66`);
  glow.addColorStop(1, `${color}00`);
  ctx.fillStyle = glow;
  ctx.fillRect(x - 4 * halfSize, y - 4 * halfSize, 8 * halfSize, 8 * halfSize);
  if (pose.length > 3) {
    drawCube(ctx, [x, y], bodyAxes(pose.slice(3)).map((axis) => camera.direction(axis)), color, halfSize);
  } else {
    ctx.fillStyle = color;
    ctx.beginPath();
    ctx.arc(x, y, halfSize, 0, 2 * Math.PI);
    ctx.fill();
  }
}

/** Of each pair of opposite faces, the one that looks toward the eye. */
function drawCube(ctx, [x, y], axes, color, halfSize) {
  axes.forEach((axis, i) => {
    const normal = axis.map((component) => (axis[2] < 0 ? -component : component));
    const [u, v] = [axes[(i + 1) % 3], axes[(i + 2) % 3]];
    ctx.beginPath();
    for (const [a, b] of CORNERS) {
      const offset = (k) => halfSize * (normal[k] + a * u[k] + b * v[k]);
      ctx.lineTo(x + offset(0), y + offset(1));
    }
    ctx.fillStyle = color;
    ctx.fill();
    ctx.fillStyle = shade(normal);
    ctx.fill();
  });
}

function shade(normal) {
  const lit = normal.reduce((sum, component, k) => sum + component * LIGHT[k], 0) - 0.5;
  return lit > 0 ? `rgb(255 255 255 / ${lit})` : `rgb(0 0 0 / ${Math.min(-lit, 0.45)})`;
}

/** The columns of a quaternion's rotation matrix. It need not be of unit length. */
function bodyAxes([x, y, z, w]) {
  const s = 2 / (x * x + y * y + z * z + w * w);
  return [
    [1 - s * (y * y + z * z), s * (x * y + z * w), s * (x * z - y * w)],
    [s * (x * y - z * w), 1 - s * (x * x + z * z), s * (y * z + x * w)],
    [s * (x * z + y * w), s * (y * z - x * w), 1 - s * (x * x + y * y)],
  ];
}
