import { BOOLEAN } from "../../types/data-type.ts";
import { rowsPassing } from "../branching.ts";
import { columnar, scalar, type Columnar, type Family } from "../definition.ts";
import { infix } from "../labels.ts";
import { anything, boolean, column } from "../parameters.ts";
import { logicalOperands, unified, type Domain } from "./operands.ts";

const TRUTHS: Domain = { label: "BOOLEAN", includes: ({ kind }) => kind === "boolean", ofNulls: BOOLEAN };

/** `decisive` settles the answer from either side, so the right side is not evaluated where the left has it. */
function connective(symbol: string, decisive: boolean, doc: string): Columnar {
  return columnar({
    doc,
    params: [column("left", anything), column("right", anything)],
    python: false,
    coerce: (site) => unified(logicalOperands(site), TRUTHS, site),
    label: infix(symbol),
    returns: BOOLEAN,
    kernel: () => (operands) => {
      const results = operands.values(0).slice();
      const open = rowsPassing(results, (value) => value !== decisive);
      const right = operands.values(1, open);
      for (let i = 0; i < open.length; i++) if (right[i] === null || right[i] === decisive) results[open[i]] = right[i];
      return results;
    },
  });
}

export const logic: Family = {
  and: connective("AND", false, "True if both sides are true; false if either is false; else null."),
  or: connective("OR", true, "True if either side is true; false if both are false; else null."),
  not: scalar({
    doc: "The opposite of a condition; null stays null.",
    aliases: [{ name: "!", python: false }],
    params: [column("col", boolean)],
    python: false,
    label: ({ args }) => `(NOT ${args[0].label})`,
    returns: BOOLEAN,
    kernel: () => (value) => !value,
  }),
};
