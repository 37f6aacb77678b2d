// What gives the 3-D view its bearings: a ruled floor, and the frame's axes.
import { quantity } from '../format.js';

const INK = '#93a4c7';

export function strokeLine(ctx, from, to) {
  ctx.beginPath();
  ctx.moveTo(from[0], from[1]);
  ctx.lineTo(to[0], to[1]);
  ctx.stroke();
}

/** Rules the floor at a height, fading with distance, onto an empty canvas. Returns its spacing. */
export function drawFloor(ctx, camera, height) {
  const reach = Math.max(...camera.middle) / camera.pixelsPerMetre;
  const spacing = roundUp(48 / camera.pixelsPerMetre);
  const lines = Math.ceil(reach / spacing);
  ctx.strokeStyle = '#5b78b880';
  ctx.lineWidth = 1;
  for (const [across, along] of [camera.floorAxes, camera.floorAxes.toReversed()]) {
    for (let i = -lines; i <= lines; i++) {
      const ends = [-reach, reach].map((offset) => {
        const point = [height, height, height];
        point[across] = (Math.round(camera.centre[across] / spacing) + i) * spacing;
        point[along] = camera.centre[along] + offset;
        return camera.project(point);
      });
      strokeLine(ctx, ...ends);
    }
  }
  fadeOutward(ctx, camera, height);
  return spacing;
}

export function drawAxes(ctx, camera, labels, spacing) {
  const [width, height] = camera.middle.map((half) => 2 * half);
  const origin = [86, height - 50];
  ctx.strokeStyle = ctx.fillStyle = INK;
  ctx.lineWidth = 1.25;
  ctx.font = '11px Inter, system-ui, sans-serif';
  ctx.textBaseline = 'middle';
  labels.forEach((label, axis) => {
    const [x, y] = camera.direction([0, 1, 2].map((i) => (i === axis ? 1 : 0)));
    strokeLine(ctx, origin, [origin[0] + 30 * x, origin[1] + 30 * y]);
    ctx.textAlign = Math.abs(x) < 0.2 ? 'center' : x > 0 ? 'left' : 'right';
    ctx.fillText(label, origin[0] + 37 * x, origin[1] + 38 * y);
  });
  ctx.textAlign = 'right';
  ctx.fillText(`grid ${quantity(spacing, 'm')}`, width - 16, height - 18);
}

/** Keeps a disc of the floor, which the camera sees as an ellipse. */
function fadeOutward(ctx, camera, height) {
  const [x, y] = camera.project(camera.centre.with(camera.upAxis, height));
  const radius = Math.max(...camera.middle);
  const fade = ctx.createRadialGradient(0, 0, 0, 0, 0, radius);
  fade.addColorStop(0.15, '#000f');
  fade.addColorStop(1, '#0000');
  ctx.save();
  ctx.translate(x, y);
  ctx.scale(1, Math.max(Math.abs(Math.sin(camera.pitch)), 0.02));
  ctx.globalCompositeOperation = 'destination-in';
  ctx.fillStyle = fade;
  ctx.fillRect(-radius, -radius, 2 * radius, 2 * radius);
  ctx.restore();
}

/** To 1, 2 or 5 times a power of ten. */
function roundUp(length) {
  const decade = 10 ** Math.floor(Math.log10(length));
  return decade * ([1, 2, 5].find((multiple) => multiple * decade >= length) ?? 10);
}
