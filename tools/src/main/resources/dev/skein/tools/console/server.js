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
    return this.#post('command', form);
  }

  /** Acknowledges a craft's first so many errors, for every page. */
  acknowledge(spacecraft, errors) {
    return this.#post('acknowledge', { spacecraft, errors });
  }

  #post(path, form) {
    const headers = { 'Content-Type': 'application/json', 'X-Skein-Token': this.token };
    return this.#ask(path, { method: 'POST', headers, body: JSON.stringify(form) });
  }

  async #ask(path, options) {
    const response = await fetch(`/${this.view}/${path}`, options);
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }
}

/**
 * The next round begins only after the last has ended, so a slow browser just asks less often.
 * Returns a function that stops it.
 */
export function repeat(pauseMs, task) {
  let stopped = false;
  const round = async () => {
    if (stopped) return;
    try {
      await task();
    } finally {
      setTimeout(round, pauseMs);
    }
  };
  round();
  return () => { stopped = true; };
}
