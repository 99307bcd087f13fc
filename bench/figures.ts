/** A line of the table. */
export interface Row {
  readonly measure: string;
  readonly faisca: string;
  /** The peer's figure, or what else Faísca's is set against. */
  readonly beside: string;
  readonly goal: string;
  readonly met: boolean;
}

export const sum = (numbers: readonly number[]) => numbers.reduce((total, each) => total + each, 0);

export function quantile(numbers: readonly number[], share: number): number {
  return numbers.toSorted((a, b) => a - b)[Math.floor(share * (numbers.length - 1))];
}

export const median = (numbers: readonly number[]) => quantile(numbers, 0.5);

const rounded = (number: number) => Number(number.toPrecision(number < 10 ? 2 : 3));

export const seconds = (number: number) => `${rounded(number)} s`;
export const times = (number: number) => `${rounded(number)}×`;
export const megabytes = (number: number) => `${Math.round(number)} MB`;

const speed = (ratio: number) => (ratio < 1 ? `${times(1 / ratio)} slower` : `${times(ratio)} faster`);

function speedGoal(least: number): string {
  if (least === 1) return "faster";
  return least < 1 ? `within ${times(1 / least)}` : speed(least);
}

/** `least` is how many times faster than the peer Faísca should be. Without it, there is no goal. */
export function race(measure: string, own: number, peer: string, theirs: number, least?: number): Row {
  return {
    measure,
    faisca: seconds(own),
    beside: `${speed(theirs / own)} than ${peer} (${seconds(theirs)})`,
    goal: least === undefined ? "" : speedGoal(least),
    met: theirs / own >= (least ?? 0),
  };
}

export function markdownTable(rows: readonly Row[]): string {
  const lines = [
    ["measure", "Faísca", "that is", "goal", "met"],
    ["---", "---", "---", "---", "---"],
    ...rows.map(({ measure, faisca, beside, goal, met }) => [
      measure,
      faisca,
      beside,
      goal,
      goal && (met ? "yes" : "no"),
    ]),
  ];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
