import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { sparkRandom } from "../engine/random/xorshift.ts";

const DAYS = 31;
const DAY_SECONDS = 86_400;
const FIRST_DAY = Date.UTC(2024, 0, 1);
const HEADER = "id;product;price;quantity;placed;state;client";
const STATES = "AC AL AM AP BA CE DF ES GO MA MG MS MT PA PB PE PI PR RJ RN RO RR RS SC SE SP TO".split(" ");
const PRODUCTS = "CAMERA DESKTOP FRIDGE HEADPHONES LAPTOP MONITOR PHONE PRINTER SPEAKER TABLET".split(" ");

/**
 * Writes a month of orders into `folder/orders`, as a gzipped CSV file for each day. No two are placed in the same
 * second, so that every engine must sort them alike.
 */
export function writeOrders(folder: string, count: number): void {
  const { nextInt } = sparkRandom(1n);
  const hex = () => (0x10000 + nextInt(0x10000)).toString(16).slice(1);
  mkdirSync(join(folder, "orders"), { recursive: true });
  for (let day = 0; day < DAYS; day++) {
    const seconds = new Set<number>();
    while (seconds.size < Math.floor((count + day) / DAYS)) seconds.add(nextInt(DAY_SECONDS));
    const lines = [...seconds].map((second) => {
      const product = nextInt(PRODUCTS.length);
      return [
        `${hex()}${hex()}-${hex()}-${hex()}-${hex()}-${hex()}${hex()}${hex()}`,
        PRODUCTS[product],
        300 + 200 * product,
        1 + nextInt(3),
        new Date(FIRST_DAY + 1000 * (day * DAY_SECONDS + second)).toISOString().slice(0, 19),
        STATES[nextInt(STATES.length)],
        1 + nextInt(Math.ceil(count / 2)),
      ].join(";");
    });
    const text = `${[HEADER, ...lines].join("\n")}\n`;
    writeFileSync(join(folder, "orders", `day-${day + 1}.csv.gz`), gzipSync(text));
  }
}
