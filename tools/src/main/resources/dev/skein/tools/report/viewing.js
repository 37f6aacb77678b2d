import { Zoom } from '../page/zoom.js';

/** What all parts of a report share: the time shown in 3-D, the zoom, and the chosen craft. */
export class Viewing {
  craft = null;
  #onSeek = [];
  #onChoose = [];

  constructor(end) {
    this.end = end;
    this.time = end;
    this.zoom = new Zoom(0, end);
  }

  seek(time) {
    this.time = Math.max(0, Math.min(this.end, time));
    this.#onSeek.forEach((listener) => listener(this.time));
  }

  /** Null chooses none. */
  choose(craft) {
    this.craft = craft;
    this.#onChoose.forEach((listener) => listener(craft));
  }

  /** The listener also hears the present time, at once. */
  onSeek(listener) {
    this.#onSeek.push(listener);
    listener(this.time);
  }

  onChoose(listener) {
    this.#onChoose.push(listener);
  }
}
