// What Page.java put into the page.

export function pageData() {
  return JSON.parse(document.getElementById('data').textContent);
}

/** Decodes Page.floats. */
export function floats(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Float32Array(bytes.buffer);
}
