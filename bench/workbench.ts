import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onPeer, type Peer, type Ran } from "./engines.ts";
import { writeOrders } from "./orders.ts";
import { place, PROGRAMS } from "./programs.ts";

export const FULL = { coldRuns: 3, warmRuns: 12, batch: 21, students: 300, baseRows: 5000, submissions: 2000 };
/** Enough to show that each part works. */
export const QUICK = { coldRuns: 1, warmRuns: 2, batch: 4, students: 24, baseRows: 1100, submissions: 40 };

const ORDERS = 31_000;

/** What the parts of one bench share: their counts, their data, and the peers' warm runs. */
export class Workbench implements Disposable {
  readonly counts: typeof FULL;
  readonly #root = mkdtempSync(join(tmpdir(), "faisca-bench-"));
  readonly #folders = new Set<string>();
  readonly #warm = new Map<Peer, Promise<Record<keyof typeof PROGRAMS, readonly Ran[]>>>();

  constructor(counts: typeof FULL) {
    this.counts = counts;
  }

  /** A working folder with so many orders. */
  folder(orders = ORDERS): string {
    const folder = join(this.#root, String(orders));
    if (!this.#folders.has(folder)) {
      mkdirSync(folder);
      if (orders > 0) writeOrders(folder, orders);
      this.#folders.add(folder);
    }
    return folder;
  }

  /** The program's file, in a folder with the data that it reads. */
  program(name: keyof typeof PROGRAMS): { folder: string; file: string } {
    const folder = this.folder(name === "small" ? 0 : ORDERS);
    return { folder, file: place(folder, name, PROGRAMS[name]) };
  }

  /** The later half of each program's runs in one session. The earlier half warms it up. */
  warm(peer: Peer) {
    const measure = async () => {
      const [count, folder] = [this.counts.warmRuns, this.folder()];
      const files = Object.entries(PROGRAMS).map(([name, source]) => place(folder, name, source));
      const repeated = files.flatMap((file) => Array<string>(count).fill(file));
      const { runs } = await onPeer(peer, folder, repeated);
      const [small, large] = [runs.slice(0, count), runs.slice(count)];
      return { small: small.slice(count / 2), large: large.slice(count / 2) };
    };
    const runs = this.#warm.get(peer) ?? measure();
    this.#warm.set(peer, runs);
    return runs;
  }

  [Symbol.dispose](): void {
    rmSync(this.#root, { recursive: true, force: true });
  }
}
