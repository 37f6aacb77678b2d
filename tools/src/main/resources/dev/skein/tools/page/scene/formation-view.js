import { el, onResize } from '../dom.js';
import { faded, seriesColor } from '../palette.js';
import { drawAxes, drawFloor, strokeLine } from './backdrop.js';
import { Camera, bounds } from './camera.js';
import { drawCraft } from './craft.js';
import './scene.css';

const CROWD = 24;
const RADIANS_PER_PIXEL = 0.008;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The formation in three dimensions, to be turned by dragging or with the arrow keys. */
export class FormationView {
  #canvas = el('canvas', { tabIndex: 0, role: 'img', ariaLabel: 'The formation in 3-D' });
  #poses = [];
  #trails = [];
  #chosen = null;
  #fitsTrails = false;
  #pending = false;

  /** Links are pairs of indices into names. In orbit the radial axis is up, and otherwise z. */
  constructor({ names, links, inOrbit }) {
    this.names = names;
    this.links = links;
    this.camera = new Camera(inOrbit ? 0 : 2);
    this.axisLabels = inOrbit ? ['x radial', 'y along track', 'z normal'] : ['x', 'y', 'z'];
    this.root = el('div.scene', this.#canvas, this.#buttons());
    onResize(this.root, () => this.#redraw());
    this.#listen();
  }

  /** For each craft, its pose (see drawCraft) and the list of its earlier positions. */
  show(poses, trails) {
    this.#poses = poses;
    this.#trails = trails;
    this.#redraw();
  }

  /** Dims all but one craft; null for none. */
  choose(craft) {
    this.#chosen = craft;
    this.#redraw();
  }

  #buttons() {
    const button = (text, title, action) => el('button', {
      title,
      onclick: ({ target }) => {
        action(target);
        this.#redraw();
      },
    }, text);
    return el('div.controls',
      button('Fit trails', 'Take in the whole of every trail', (target) => {
        target.ariaPressed = this.#fitsTrails = !this.#fitsTrails;
        this.camera.magnification = 1;
      }),
      button('−', 'Zoom out', () => (this.camera.magnification /= 1.5)),
      button('+', 'Zoom in', () => (this.camera.magnification *= 1.5)));
  }

  #listen() {
    const turn = (dx, dy) => {
      this.camera.turn(dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL);
      this.#redraw();
    };
    let last;
    this.#canvas.onpointerdown = (event) => {
      this.#canvas.setPointerCapture(event.pointerId);
      last = event;
    };
    this.#canvas.onpointermove = (event) => {
      if (!this.#canvas.hasPointerCapture(event.pointerId)) return;
      turn(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    };
    this.#canvas.onkeydown = (event) => {
      if (!ARROWS[event.key]) return;
      event.preventDefault();
      turn(...ARROWS[event.key].map((sign) => 12 * sign));
    };
  }

  /** Many changes within one frame cost one drawing. */
  #redraw() {
    if (this.#pending) return;
    this.#pending = true;
    requestAnimationFrame(() => {
      this.#pending = false;
      if (this.root.clientWidth > 0) this.#draw(this.root.clientWidth, this.root.clientHeight);
    });
  }

  #draw(width, height) {
    const { camera } = this;
    this.#canvas.width = width * devicePixelRatio;
    this.#canvas.height = height * devicePixelRatio;
    const ctx = this.#canvas.getContext('2d');
    ctx.scale(devicePixelRatio, devicePixelRatio);
    const box = bounds(this.#fitsTrails ? [...this.#poses, ...this.#trails.flat()] : this.#poses);
    camera.aim(box, width, height);
    const floor = box.centre[camera.upAxis] - box.halfSize[camera.upAxis] - 0.15 * Math.hypot(...box.halfSize);
    const spacing = drawFloor(ctx, camera, floor);
    const present = this.#poses
      .map((pose, craft) => ({ pose, craft, at: camera.project(pose) }))
      .filter(({ at }) => at.every(Number.isFinite))
      .sort((a, b) => a.at[2] - b.at[2]);
    this.#drawLinks(ctx);
    for (const drawPart of [this.#drawTrail, this.#drawBody]) {
      for (const one of present) {
        ctx.globalAlpha = this.#chosen === null || this.#chosen === one.craft ? 1 : 0.25;
        drawPart.call(this, ctx, one, floor);
      }
    }
    ctx.globalAlpha = 1;
    drawAxes(ctx, camera, this.axisLabels, spacing);
  }

  #drawLinks(ctx) {
    if (this.#poses.length === 0) return;
    ctx.strokeStyle = '#dbe3f399';
    ctx.lineWidth = 1;
    ctx.setLineDash([4, 4]);
    for (const link of this.links) {
      strokeLine(ctx, ...link.map((craft) => this.camera.project(this.#poses[craft])));
    }
    ctx.setLineDash([]);
  }

  #drawTrail(ctx, { craft, at }) {
    ctx.strokeStyle = faded(seriesColor(craft), 0.65);
    ctx.lineWidth = this.names.length > CROWD ? 0.75 : 1.5;
    ctx.beginPath();
    for (const point of this.#trails[craft]) {
      const [x, y] = this.camera.project(point);
      ctx.lineTo(x, y);
    }
    ctx.lineTo(at[0], at[1]);
    ctx.stroke();
  }

  #drawBody(ctx, { pose, craft, at }, floor) {
    const color = seriesColor(craft);
    const prominent = this.names.length <= CROWD || craft === this.#chosen;
    if (prominent) {
      const foot = this.camera.project(pose.with(this.camera.upAxis, floor));
      ctx.strokeStyle = ctx.fillStyle = faded(color, 0.35);
      ctx.lineWidth = 1;
      strokeLine(ctx, at, foot);
      ctx.beginPath();
      ctx.ellipse(foot[0], foot[1], 5, 5 * Math.abs(Math.sin(this.camera.pitch)), 0, 0, 2 * Math.PI);
      ctx.fill();
    }
    drawCraft(ctx, this.camera, pose, color, prominent ? 6.5 : 2.5);
    if (prominent) {
      ctx.fillStyle = '#f2f5fb';
      ctx.font = '600 12px Inter, system-ui, sans-serif';
      ctx.fillText(this.names[craft], at[0] + 12, at[1] - 11);
    }
  }
}
