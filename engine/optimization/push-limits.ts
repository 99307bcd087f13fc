import { mapInputs, type Relation } from "../resolved/relation.ts";

/** Moves each limit below the projections under it, and tells a scan, a sort or a recursive query of it. */
export function pushLimits(relation: Relation): Relation {
  if (relation.kind === "limit" && relation.offset === 0) {
    const { input } = relation;
    if (input.kind === "project") {
      return {
        ...input,
        input: pushLimits({ ...relation, pushed: true, input: input.input, output: input.input.output }),
      };
    }
    if (input.kind === "sort" && !input.withinPartitions && input.keys.length > 0) {
      return { ...relation, input: mapInputs({ ...input, limit: relation.count }, pushLimits) };
    }
    if (input.kind === "scan" || input.kind === "recursion") {
      return { ...relation, input: { ...input, limit: relation.count } };
    }
  }
  return mapInputs(relation, pushLimits);
}
