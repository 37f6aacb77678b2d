/** The stretch of an x axis that several charts show together. */
export class Zoom {
  #listeners = [];

  constructor(from, to) {
    this.whole = [from, to > from ? to : from + 1];
    this.range = this.whole;
  }

  get isWhole() {
    return this.range[0] === this.whole[0] && this.range[1] === this.whole[1];
  }

  show(from, to) {
    this.range = [from, to];
    this.#listeners.forEach((listener) => listener(this));
  }

  reset() {
    this.show(...this.whole);
  }

  onChange(listener) {
    this.#listeners.push(listener);
  }
}
