// What Page.java put into the page.

export function pageData() {
  return JSON.parse(document.getElementById('data').textContent);
}

/** Decodes Page.floats, and cuts the numbers into rows of one width. */
export function floatRows(base64, width) {
  const numbers = floats(base64);
  return Array.from({ length: numbers.length / width }, (_, row) => numbers.subarray(width * row, width * (row + 1)));
}

/** Decodes Page.floats. */
export function floats(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Float32Array(bytes.buffer);
}
