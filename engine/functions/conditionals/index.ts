import type { Family } from "../definition.ts";
import { assertions } from "./assertions.ts";
import { choices } from "./choices.ts";
import { conversions } from "./conversions.ts";
import { session } from "./session.ts";

export const conditionals: Family = { ...choices, ...assertions, ...conversions, ...session };
