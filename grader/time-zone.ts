import { defaultSemantics } from "../engine/session/settings.ts";
import type { Semantics } from "../engine/values/semantics.ts";

/** The setting that gives the zone in which Spark reads and shows timestamps. */
export const TIME_ZONE_SETTING = "spark.sql.session.timeZone";

const semanticsByZone = new Map<string, Semantics>();

/** Spark's defaults in a time zone. They are kept, because they are asked for with every cell. */
export function semanticsIn(timeZone: string): Semantics {
  const semantics = semanticsByZone.get(timeZone) ?? defaultSemantics({ [TIME_ZONE_SETTING]: timeZone });
  semanticsByZone.set(timeZone, semantics);
  return semantics;
}
