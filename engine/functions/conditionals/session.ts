/** Facts about the session and about a row's place in its frame. */
import { INTEGER, LONG, STRING } from "../../types/data-type.ts";
import type { Semantics } from "../../values/semantics.ts";
import { scalar, type Family, type Scalar } from "../definition.ts";

function fact(doc: string, read: (semantics: Semantics) => string): Scalar {
  return scalar({ doc, params: [], returns: STRING, kernel: (site) => () => read(site.semantics) });
}

const CATALOG = "spark_catalog";
const schemaOf = (semantics: Semantics): string => semantics.setting("faisca.currentSchema") ?? "default";

export const session: Family = {
  version: fact(
    "Spark's version and the revision of its source.",
    () => "4.3.0 98bc0212c94705434471627068f41e374ccab143",
  ),
  current_user: { ...fact("The name of the session's user.", () => "student"), aliases: ["user", "session_user"] },
  current_catalog: fact("The name of the current catalog.", () => CATALOG),
  current_schema: {
    ...fact("The name of the current schema.", schemaOf),
    aliases: ["current_database"],
    label: () => "current_schema()",
  },
  current_path: fact(
    "The schemas in which names are looked up.",
    (semantics) => `system.builtin,system.session,${CATALOG}.${schemaOf(semantics)}`,
  ),
  monotonically_increasing_id: scalar({
    doc: "An increasing number for each row. On a cluster it jumps between partitions.",
    params: [],
    returns: LONG,
    deterministic: false,
    kernel({ partition = 0 }) {
      let next = BigInt(partition) << 33n;
      return () => next++;
    },
  }),
  spark_partition_id: scalar({
    doc: "The number of the row's partition.",
    params: [],
    label: () => "SPARK_PARTITION_ID()",
    returns: INTEGER,
    deterministic: false,
    kernel: (site) => () => site.partition ?? 0,
  }),
};
