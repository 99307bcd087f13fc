import type { Family } from "../definition.ts";
import { bases } from "./bases.ts";
import { elementary } from "./elementary.ts";
import { random } from "./random.ts";
import { rounding } from "./rounding.ts";

export const math: Family = { ...elementary, ...rounding, ...bases, ...random };
