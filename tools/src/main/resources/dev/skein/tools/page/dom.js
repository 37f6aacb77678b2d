// Elements are made only here, and a string only ever becomes a text node: never markup.

/** An element such as el('td.number', { title }, 'text'). The properties may be left out. */
export function el(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  const properties = rest[0]?.constructor === Object ? rest.shift() : {};
  const { style, dataset, ...plain } = properties;
  Object.assign(element, plain);
  Object.assign(element.style, style);
  Object.assign(element.dataset, dataset);
  return fill(element, rest);
}

/** Replaces an element's children. Lists are flattened; null, undefined and false are left out. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((c) => c != null && c !== false));
  return element;
}

/** A select whose options' values are their indices. */
export function picker(label, names, onPick, selected = 0) {
  const options = names.map((name, i) => el('option', { value: i, selected: i === selected }, name));
  const select = el('select', { ariaLabel: label }, options);
  select.onchange = () => onPick(Number(select.value));
  return select;
}

/** Calls back with an element's width and height whenever they change and it is visible. */
export function onResize(element, resized) {
  new ResizeObserver(() => {
    if (element.clientWidth > 0) resized(element.clientWidth, element.clientHeight);
  }).observe(element);
}
