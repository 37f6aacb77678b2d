// The bar that stays in sight above everything on the time axis.
import { el, fill, picker } from '../page/dom.js';
import { number, seconds } from '../page/format.js';
import { swatch } from '../page/layout.js';
import { seriesColor } from '../page/palette.js';

const MOST_CHIPS = 8;
const PLAY_SECONDS = [60, 20, 5];

export function toolbar({ scenario, tracks }, viewing) {
  return el('div.toolbar.controls',
    tracks && player(viewing), zoomReset(viewing.zoom), craftChooser(scenario.names, viewing));
}

/** Plays whatever stretch of time the plots are zoomed to. */
function player(viewing) {
  const { zoom } = viewing;
  const button = el('button.primary.play', 'Play');
  const slider = el('input', { type: 'range', step: 'any', max: viewing.end, ariaLabel: 'Time' });
  const clock = el('output');
  let [frame, playSeconds] = [null, PLAY_SECONDS[1]];
  const pause = () => {
    cancelAnimationFrame(frame);
    frame = null;
    fill(button, 'Play');
  };
  const advance = (since) => {
    frame = requestAnimationFrame((now) => {
      const [from, to] = zoom.range;
      const elapsed = Math.max(0, now - since) / 1000;
      viewing.seek(Math.min(to, viewing.time + (elapsed * (to - from)) / playSeconds));
      if (viewing.time < Math.min(to, viewing.end)) advance(now);
      else pause();
    });
  };
  const play = () => {
    if (viewing.time >= zoom.range[1] || viewing.time < zoom.range[0]) viewing.seek(zoom.range[0]);
    fill(button, 'Pause');
    advance(performance.now());
  };
  button.onclick = () => (frame === null ? play() : pause());
  slider.oninput = () => viewing.seek(slider.valueAsNumber);
  viewing.onSeek((time) => {
    slider.value = time;
    fill(clock, `${number(time, Math.max(2, String(Math.round(time)).length + 1))} s`);
  });
  const pace = picker('Pace', ['Slow', 'Normal', 'Fast'], (i) => (playSeconds = PLAY_SECONDS[i]), 1);
  return [button, pace, slider, clock];
}

function zoomReset(zoom) {
  const button = el('button.reset', { onclick: () => zoom.reset() });
  const update = () => {
    const [from, to] = zoom.range.map((time) => seconds(+time.toPrecision(5)));
    button.disabled = zoom.isWhole;
    fill(button, zoom.isWhole ? 'Drag on a plot to zoom' : `${from} to ${to} ✕`);
  };
  zoom.onChange(update);
  update();
  return button;
}

/** With few craft the buttons are also the legend of every plot. */
function craftChooser(names, viewing) {
  if (names.length > MOST_CHIPS) {
    return picker('Spacecraft', ['All spacecraft', ...names], (i) => viewing.choose(i ? i - 1 : null));
  }
  const chips = names.map((label, craft) => el('button', {
    title: `Pick out ${label}`,
    onclick: () => viewing.choose(viewing.craft === craft ? null : craft),
  }, swatch({ label, color: seriesColor(craft) })));
  viewing.onChoose((chosen) => chips.forEach((chip, craft) => (chip.ariaPressed = craft === chosen)));
  return chips;
}
