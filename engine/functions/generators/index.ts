import type { Family } from "../definition.ts";
import { explodes } from "./explode.ts";
import { stack } from "./stack.ts";

export const generators: Family = { ...explodes, stack };
