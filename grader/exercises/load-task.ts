import { simpleName } from "../../engine/types/type-names.ts";
import { asTexts, typeOf } from "../datasets/load-inputs.ts";
import type { Feature } from "../feedback/findings.ts";
import type { AnswerPlace } from "../guest/protocol.ts";
import type { TaskDeclaration } from "./manifest.ts";
import type { Task } from "./task.ts";
import type { Spot } from "./yaml-file.ts";

export function taskOf(id: string, declared: TaskDeclaration, timeZone: string, spot: Spot): Task {
  const { points, extraColumns, columnOrder, orderedBy, tolerance, types, tests } = declared;
  const columns = new Map(
    Object.entries(declared.columns).map(([name, rule]) => {
      const otherTypes = rule.otherTypes.map((text) => simpleName(typeOf(text, spot.at("columns", name))));
      return [name, { ...rule, otherTypes }];
    }),
  );
  const omissible = orderedBy.find((name) => (columns.get(name)?.presence ?? "required") !== "required");
  if (omissible !== undefined) {
    throw spot.at("orderedBy").error(`${omissible} is a sort key, so make it a required column.`);
  }
  if (tests && columns.size + orderedBy.length > 0) {
    throw spot.error("test data has its input's columns, and no order. Remove `columns` and `orderedBy`.");
  }
  return {
    id,
    place: placeOf(declared, spot),
    points,
    comparison: { columns, extraColumns, columnOrder, orderedBy, tolerance, types, timeZone },
    mustUse: declared.mustUse.map(featureOf),
    mustNotUse: declared.mustNotUse.map(featureOf),
    tests,
  };
}

function placeOf({ variable, written, mustUse, mustNotUse, orderedBy }: TaskDeclaration, spot: Spot): AnswerPlace {
  if (variable !== undefined && !written) return { variable };
  if (variable !== undefined || !written) {
    throw spot.error("say where the answer is, with either `variable` or `written`.");
  }
  if (mustUse.length + mustNotUse.length + orderedBy.length > 0) {
    throw spot.error("files have no plan and no order. Move mustUse, mustNotUse and orderedBy to a variable's task.");
  }
  return { ...written, options: asTexts(written.options) };
}

function featureOf(declared: TaskDeclaration["mustUse"][number]): Feature {
  if (declared === "udf" || declared === "pandas_udf" || declared === "cache") return { kind: declared };
  if (typeof declared === "string") return { kind: "function", name: declared };
  if ("operator" in declared) return { kind: "operator", name: declared.operator };
  return { kind: "frame", name: declared.function, frame: declared.frame, column: declared.column };
}
