// Numbers and quantities as text.

const PREFIXES = { '-4': 'p', '-3': 'n', '-2': 'µ', '-1': 'm', 0: '', 1: 'k', 2: 'M', 3: 'G' };
const LARGEST_PREFIX = { m: 1, 'm/s': 1, 'm/s/day': 0, N: 1, rad: 0, 'rad/s': 0, s: 0, B: 3 };

/** So many significant digits, with an exponent only where it is shorter. A dash for no value. */
export function number(value, digits = 4) {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  const rounded = size >= 10 ** digits && size < 1e9 ? Math.round(value) : +value.toPrecision(digits);
  const plain = size === 0 || (size >= 1e-4 && size < 1e9);
  return (plain ? String(rounded) : rounded.toExponential()).replace(/^-/, '−');
}

/** The multiple of a unit that suits a size: prefixed(0.002, 'm') has factor 0.001, unit 'mm'. */
export function prefixed(size, unit) {
  const power = Math.floor(Math.log10(Math.abs(size)) / 3 + 1e-9);
  if (!Object.hasOwn(LARGEST_PREFIX, unit) || !(power >= -4)) return { factor: 1, unit };
  const chosen = Math.min(power, LARGEST_PREFIX[unit]);
  return { factor: 1000 ** chosen, unit: PREFIXES[chosen] + unit };
}

/** quantity(0.0025, 'm') is '2.5 mm'. */
export function quantity(value, unit = '', digits = 4) {
  if (!Number.isFinite(value)) return '–';
  const shown = prefixed(value, unit);
  return `${number(value / shown.factor, digits)} ${shown.unit}`.trim();
}

/** A time within a run, to the millisecond. */
export function seconds(time) {
  return `${+time.toFixed(3)} s`;
}

/** counted(1, 'link') is '1 link', and counted(1200, 'link') is '1,200 links'. */
export function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
