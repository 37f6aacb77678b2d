// Scales and axes for uPlot, with a unit on every tick.
import { number, prefixed, quantity } from './format.js';
import { themeColor } from './palette.js';

const FONT = '11px Inter, system-ui, sans-serif';
const MOST_DECADES = 15;

/** What all axes have in common. */
export function plainAxis(more) {
  return {
    font: FONT,
    labelFont: FONT,
    labelSize: 16,
    stroke: () => themeColor('muted'),
    grid: { stroke: () => themeColor('grid'), width: 1 },
    ticks: { show: false },
    gap: 6,
    ...more,
  };
}

/** Evenly spaced ticks share one multiple of the unit, and have the digits to tell them apart. */
export function linearTicks(unit) {
  return (plot, ticks) => {
    const largest = Math.max(...ticks.map(Math.abs));
    const shown = prefixed(largest, unit);
    const needed = Math.ceil(Math.log10(largest / Math.abs(ticks[1] - ticks[0]))) + 2;
    const digits = Math.min(Math.max(needed || 0, 3), 12);
    return ticks.map((tick) => `${number(tick / shown.factor, digits)} ${shown.unit}`.trim());
  };
}

/** A linear scale that takes in some values besides the data's. */
export function linearScale(unit, include = []) {
  const range = (plot, min, max) => {
    const values = [min, max, ...include].filter(Number.isFinite);
    const [low, high] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 1];
    const margin = 0.08 * (high - low) || 0.05 * Math.abs(high) || 1;
    return [low >= 0 ? Math.max(0, low - margin) : low - margin, high + margin];
  };
  return { scale: { range }, axis: { values: linearTicks(unit), space: 36 } };
}

/** Whole decades. */
export function logScale(unit, include = []) {
  const range = (plot, min, max) => {
    const values = [min, max, ...include].filter((value) => value > 0 && value < Infinity);
    const powers = values.length ? values.map(Math.log10) : [0];
    const top = Math.ceil(Math.max(...powers) + 0.02);
    return [10 ** Math.max(Math.floor(Math.min(...powers)), top - MOST_DECADES), 10 ** top];
  };
  const splits = (plot, axis, min, max) => decades(min, max, axis === 0 ? 7 : 9);
  return { scale: { distr: 3, range }, axis: decadeAxis(unit, splits) };
}

/** Linear within a threshold of zero and logarithmic beyond, so a transient flattens nothing. */
export function signedLogScale(unit, threshold, include = []) {
  const range = (plot, min, max) => {
    const reach = 1.5 * Math.max(-min, max, threshold, ...include);
    return [min < 0 ? -reach : 0, reach];
  };
  const splits = (plot, axis, min, max) => {
    const whole = decades(Math.min(threshold, max / 10), max, min < 0 ? 3 : 6);
    const above = whole.length > 1 ? whole : [whole[0], 3 * whole[0]].filter((tick) => tick < max);
    const below = min < 0 ? above.map((tick) => -tick).reverse() : [];
    return [...below, 0, ...above];
  };
  return { scale: { distr: 4, asinh: threshold, range }, axis: decadeAxis(unit, splits) };
}

function decadeAxis(unit, splits) {
  const values = (plot, ticks) => ticks.map((tick) => (tick ? quantity(tick, unit) : '0'));
  return { splits, filter: (plot, ticks) => ticks, values };
}

function decades(min, max, most) {
  const [first, last] = [Math.ceil(Math.log10(min) - 1e-9), Math.floor(Math.log10(max) + 1e-9)];
  const stride = Math.max(1, Math.ceil((last - first + 1) / most));
  const ticks = [];
  for (let power = last; power >= first; power -= stride) ticks.unshift(Number(`1e${power}`));
  return ticks;
}
