import { notSupported } from "../../errors.ts";
import type { Call } from "../../plan/expression.ts";
import { columnOf, constantOf } from "../../resolved/nodes.ts";
import { FILE_NAME } from "../../resolved/relation.ts";
import type { Typed } from "../../resolved/typed.ts";
import { BYTE, LONG, STRING, TIMESTAMP } from "../../types/data-type.ts";
import type { Scope } from "../context.ts";
import { typeMismatch } from "../failures.ts";
import { builder } from "./application.ts";
import { coerce } from "./casts.ts";
import { resolveAll } from "./stars.ts";

/** The short form of `make_timestamp`: a date, and a time of day if any. */
function timestampOfDate(name: string, call: Call, scope: Scope): Typed {
  if (call.args.length > 1) throw notSupported(`${name} of a date and a TIME`);
  const [date] = resolveAll(call.args, scope);
  const label = `${name}(${date.label})`;
  if (date.type.kind !== "date" && date.type.kind !== "void") {
    throw typeMismatch(label, "UNEXPECTED_INPUT_TYPE", "a single argument must be a DATE.");
  }
  return { ...builder(scope.analysis).call("coalesce", coerce(date, TIMESTAMP, scope.analysis)), label };
}

/** The calls whose answer lies in the plan or the session, where no kernel can look. */
export function resolveSpecialCall(call: Call, scope: Scope): Typed | undefined {
  const { analysis } = scope;
  const name = call.name.toLowerCase();
  switch (name) {
    case "timestamp_literal": {
      const value = analysis.state.fold(coerce(resolveAll(call.args, scope)[0], TIMESTAMP, analysis, "ansi"));
      return constantOf(value, TIMESTAMP, analysis.semantics);
    }
    case "make_timestamp":
    case "try_make_timestamp":
      return call.args.length >= 1 && call.args.length <= 3 ? timestampOfDate(name, call, scope) : undefined;
    case "grouping":
    case "grouping_id": {
      const args = resolveAll(call.args, scope.aggregated ?? scope);
      const label = `${name}(${args.map((each) => each.label).join(", ")})`;
      return { kind: "grouping", form: name, args, label, type: name === "grouping" ? BYTE : LONG, nullable: false };
    }
    case "input_file_name": {
      const file = columnOf({ id: FILE_NAME, name, type: STRING, nullable: false, qualifier: [] });
      return { ...builder(analysis).call("coalesce", file), label: "input_file_name()" };
    }
    case "current_database":
    case "current_schema":
      return {
        ...constantOf(analysis.state.currentDatabase(), STRING, analysis.semantics),
        label: "current_schema()",
      };
    default:
      return undefined;
  }
}
