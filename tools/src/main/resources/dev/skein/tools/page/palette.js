// Colours for canvases, which cannot use the style sheet's variables themselves.

// Each reads on both white and near-black.
const SERIES = [
  '#3b82f6', '#f08c2e', '#14b39a', '#d9579b', '#9270f0',
  '#7fb22e', '#21aedb', '#c9a227', '#e2635a', '#8494ad',
];

export function seriesColor(index) {
  return SERIES[index % SERIES.length];
}

/** A variable of page.css, such as 'muted', 'pass' or 'fail'. */
export function themeColor(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** A #rrggbb colour with an opacity from 0 to 1. */
export function faded(color, opacity) {
  return color + Math.round(opacity * 255).toString(16).padStart(2, '0');
}
