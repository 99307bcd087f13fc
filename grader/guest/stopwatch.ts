/** What `perf_counter` and `performance.now` read. Unless it is ticking, it reads the same in every run. */
export class Stopwatch {
  readonly #start = Date.now();
  readonly #ticking: boolean;
  #readings = 0;
  #skipped = 0;

  constructor(ticking: boolean) {
    this.#ticking = ticking;
  }

  /** In milliseconds. Each reading adds a microsecond, so a program may divide by the time that something took. */
  elapsed(): number {
    const ticked = this.#ticking ? Date.now() - this.#start : 0;
    return ++this.#readings / 1000 + ticked + this.#skipped;
  }

  skip(milliseconds: number): void {
    this.#skipped += milliseconds;
  }
}
