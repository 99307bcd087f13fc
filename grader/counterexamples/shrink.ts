import type { Table } from "../../engine/values/value.ts";
import { framesMatch } from "../comparison/compare.ts";
import { PLAIN_COLUMN } from "../comparison/rules.ts";
import type { Exercise } from "../exercises/exercise.ts";
import { type Failure, sameFailure, type Subject } from "./failure.ts";
import type { Material } from "./material.ts";
import type { Prober } from "./prober.ts";
import { withoutSpareElements, withoutSpareRows } from "./removal.ts";
import { type MayReplace, type Stock, withOtherValues } from "./replacement.ts";
import { rowCount, rowKeys, type Specimen, type StillWrong } from "./specimen.ts";

/** The most input rows that a counterexample may have. */
export const MOST_ROWS = 10;
const FEW_VALUES = 30;

/** The search for one task's counterexample. */
export interface Search {
  readonly exercise: Exercise;
  readonly material: Material;
  readonly prober: Prober;
  readonly subject: Subject;
  /** Whether the answer is wrong on a dataset that is generated whole. */
  readonly wrongOnGenerated: boolean;
}

/** A specimen with the same failure and no row to spare. Undefined where none is fit to show. */
export async function shrink(search: Search, start: Specimen, failure: Failure): Promise<Specimen | undefined> {
  const { material, prober, subject } = search;
  const stillWrong: StillWrong = async (specimen) =>
    material.bounds.allow(specimen.tables) && sameFailure(failure, await prober.failure(subject, specimen));
  const small = await smallest(search, start, stillWrong);
  if (!small || (await prober.isSettled(subject, small))) return small;

  // It ended on a case that the statement leaves open. That is rare, so only now is every step checked for one.
  const wrongAndSettled: StillWrong = async (specimen) =>
    (await stillWrong(specimen)) && (await prober.isSettled(subject, specimen));
  const settled = await smallest(search, start, wrongAndSettled);
  return settled && (await wrongAndSettled(settled)) ? settled : undefined;
}

async function smallest(search: Search, start: Specimen, stillWrong: StillWrong): Promise<Specimen | undefined> {
  const { exercise, material, wrongOnGenerated } = search;
  const mayReplace: MayReplace = async (before, after, stock) =>
    (await stillWrong(after)) &&
    (isDrawnAlone(exercise, stock.input) || (await isOnlyCopied(search, before, after, stock)));

  const bare = { ...start, leftovers: false };
  const few = await withoutSpareRows(start.leftovers && (await stillWrong(bare)) ? bare : start, stillWrong);
  if (rowCount(few) > MOST_ROWS) return undefined;
  const short = await withoutSpareElements(few, material.bounds, stillWrong);

  // Special-casing what is shown must never make an answer pass, so the rows shown are not the rows that grade.
  const { stocks, hiddenRows, generatedRows } = material;
  // Rows of the sample keep their values, since the student already knows them.
  const familiar = start.tables === material.sources[0][0] && !holdsAny(short, hiddenRows);
  const other = familiar ? short : await withOtherValues(short, stocks, hiddenRows, mayReplace);
  if (material.twins.includes(start.tables) && keepsGradedValue(material, short, other)) return undefined;
  const specimen = await withoutSpareRows(other, stillWrong);
  // A written row that cannot change is shown only to an answer that generated rows would still expose.
  return holdsAny(specimen, wrongOnGenerated ? generatedRows : hiddenRows) ? undefined : specimen;
}

function holdsAny({ tables }: Specimen, rows: ReadonlySet<string>): boolean {
  return rowKeys(tables).some((key) => rows.has(key));
}

/**
 * Whether the failure needs a value, such as one date, that the generator also drew for grading. A special case for it
 * would pass for a repair. Where a column has only a few values, such a special case is a true repair.
 */
function keepsGradedValue({ stocks, generated }: Material, before: Specimen, after: Specimen): boolean {
  return stocks.some(({ input, position, values }) => {
    const columnOf = ({ columns }: Table) => columns[position];
    const shown = columnOf(after.tables[input]);
    if (values.length <= FEW_VALUES || shown !== columnOf(before.tables[input])) return false;
    return generated[input].some((table) => columnOf(table).some((value) => value !== null && shown.includes(value)));
  });
}

/** A generator draws each column by itself, so its author allows any of a column's values beside any of another's. */
function isDrawnAlone({ answerKey }: Exercise, input: number): boolean {
  return answerKey.datasets.some(({ sources }) => sources[input].kind === "generated");
}

/** Without a generator, a value may change only where the rest of the right answer does not depend on it. */
async function isOnlyCopied({ prober, subject }: Search, before: Specimen, after: Specimen, stock: Stock) {
  const [old, changed] = [await prober.expected(subject, before), await prober.expected(subject, after)];
  const { name } = before.tables[stock.input].fields[stock.position];
  const columns = new Map([[name, { ...PLAIN_COLUMN, presence: "ignored" as const }]]);
  return (
    old !== undefined && changed !== undefined && framesMatch(old, changed, { ...subject.task.comparison, columns })
  );
}
