/** The console's process, as Routes.java answers. A refusal is thrown with its sentence. */
export class Server {
  #eventsSeen = 0;

  constructor(view, token) {
    this.view = view;
    this.token = token;
  }

  /** Each event comes once. */
  async state() {
    const state = await this.#ask(`state/${this.#eventsSeen}`);
    this.#eventsSeen = state.eventCount ?? 0;
    return state;
  }

  channel(index) {
    return this.#ask(`channel/${index}`);
  }

  command(form) {
    const headers = { 'Content-Type': 'application/json', 'X-Skein-Token': this.token };
    return this.#ask('command', { method: 'POST', headers, body: JSON.stringify(form) });
  }

  async #ask(path, options) {
    const response = await fetch(`/${this.view}/${path}`, options);
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }
}

/** The next round begins only after the last has ended, so a slow browser just asks less often. */
export async function repeat(pauseMs, task) {
  try {
    await task();
  } finally {
    setTimeout(() => repeat(pauseMs, task), pauseMs);
  }
}
