const BAR_WIDTH = 24;

/** A bar on the last line of a terminal. A pipe or a log gets none. */
export class Progress implements Disposable {
  readonly #total: number;
  readonly #shown: boolean;
  #done = 0;

  constructor(total: number) {
    this.#total = total;
    this.#shown = total > 1 && process.stderr.isTTY === true && process.env.TERM !== "dumb";
    this.draw();
  }

  advance(): void {
    this.#done++;
    this.draw();
  }

  /** Frees the bar's line for other text. */
  clear(): void {
    if (this.#shown) process.stderr.write("\r\x1b[K");
  }

  [Symbol.dispose](): void {
    this.clear();
  }

  draw(): void {
    const bar = "█".repeat(Math.floor((BAR_WIDTH * this.#done) / this.#total)).padEnd(BAR_WIDTH, "░");
    if (this.#shown) process.stderr.write(`\r${bar} ${this.#done}/${this.#total}`);
  }
}
