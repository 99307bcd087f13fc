import { sparkRandom } from "../../engine/random/xorshift.ts";

export function diceOf(seed: number) {
  const random = sparkRandom(BigInt(seed));
  const below = (count: number) => Math.floor(random.nextDouble() * count);
  const pick = <T>(choices: readonly T[]) => choices[below(choices.length)];
  return {
    below,
    pick,
    chance: (share: number) => random.nextDouble() < share,
    /** Between `least` and `most` results of `make`. */
    several: <T>(least: number, most: number, make: (index: number) => T) =>
      Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index)),
  };
}

export type Dice = ReturnType<typeof diceOf>;
