import { field, sameType, VOID } from "../../types/data-type.ts";
import { generator, type Site } from "../definition.ts";
import { anything, column, constant, int, many, orNull } from "../parameters.ts";
import { requireArguments } from "../requirements.ts";

function stackShape(site: Site): { height: number; width: number } {
  requireArguments(site, 2);
  const height = Number(site.constant(0));
  if (height < 1) site.mismatch("VALUE_OUT_OF_RANGE", "the number of rows must be positive.");
  return { height, width: Math.ceil((site.args.length - 1) / height) };
}

export const stack = generator({
  doc: "Deals the values out into `n` rows.",
  params: [constant("n", int), many(column("cols", orNull(anything)))],
  columns(site) {
    const { width } = stackShape(site);
    return Array.from({ length: width }, (_, at) => {
      const cells = site.args.slice(1).filter(({ type }, i) => i % width === at && type.kind !== "void");
      const type = cells.at(0)?.type ?? VOID;
      if (cells.every((cell) => sameType(cell.type, type))) return field(`col${at}`, type);
      return site.mismatch("STACK_COLUMN_DIFF_TYPES", `the values of column ${at} must all have one type.`);
    });
  },
  kernel(site) {
    const { height, width } = stackShape(site);
    return (_, values) => Array.from({ length: height }, (_, row) => values.slice(row * width, (row + 1) * width));
  },
});
