import type { Family } from "../definition.ts";
import { counters } from "./counters.ts";
import { offsets } from "./offsets.ts";
import { rankings } from "./rankings.ts";

export const windows: Family = { ...rankings, ...offsets, ...counters };
