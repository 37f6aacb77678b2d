/** The stretch of an x axis that several charts show together. */
export class Zoom {
  #listeners = [];

  constructor(from, to) {
    this.cover(from, to);
  }

  /** Changes what the whole is. A stretch that the user has zoomed to stays. */
  cover(from, to) {
    const follows = !this.range || this.isWhole;
    this.whole = [from, to > from ? to : from + 1];
    if (follows) this.range = this.whole;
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
