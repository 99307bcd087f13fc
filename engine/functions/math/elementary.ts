import { DOUBLE, isAnsiInterval, LONG } from "../../types/data-type.ts";
import { scalar, type Family, type Scalar } from "../definition.ts";
import { inCapitals } from "../labels.ts";
import { column, double, int, matching, optional } from "../parameters.ts";
import { cosh, cubeRoot, exp, hypotenuse, power } from "./powers.ts";
import { cos, sin, tan } from "./trigonometry.ts";

// Spark prints the main name of most of these in capitals, and an alias as it was written.
function ofOne(doc: string, apply: (x: number) => number | null): Scalar {
  return scalar({
    doc,
    params: [column("col", double)],
    label: inCapitals("ln", "rint"),
    returns: DOUBLE,
    nullable: true,
    kernel: () => apply,
  });
}

function ofTwo(doc: string, apply: (x: number, y: number) => number): Scalar {
  return scalar({
    doc,
    params: [column("col1", double), column("col2", double)],
    label: inCapitals("pow"),
    returns: DOUBLE,
    kernel: () => apply,
  });
}

function fixed(doc: string, value: number): Scalar {
  return scalar({ doc, params: [], label: inCapitals(), returns: DOUBLE, kernel: () => () => value });
}

function roundHalfEven(x: number): number {
  const nearest = Math.round(x);
  return nearest - x === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

function factorial(n: number): bigint {
  return n === 0 ? 1n : BigInt(n) * factorial(n - 1);
}

const doubleOrInterval = matching<number | bigint>("DOUBLE or INTERVAL", isAnsiInterval, DOUBLE);

export const elementary: Family = {
  e: fixed("Euler's number.", Math.E),
  pi: fixed("The number π.", Math.PI),
  sqrt: ofOne("The square root; NaN for a negative number.", Math.sqrt),
  cbrt: ofOne("The cube root.", cubeRoot),
  power: {
    ...ofTwo("The first number raised to the second.", power),
    aliases: [{ name: "pow", python: false }],
  },
  hypot: ofTwo("The square root of the sum of two squares.", hypotenuse),
  exp: ofOne("e raised to the number.", exp),
  expm1: ofOne("e raised to the number, less one.", Math.expm1),
  ln: ofOne("The natural logarithm; null for zero or less.", (x) => (x <= 0 ? null : Math.log(x))),
  log10: ofOne("The logarithm in base 10; null for zero or less.", (x) => (x <= 0 ? null : Math.log10(x))),
  log2: ofOne("The logarithm in base 2; null for zero or less.", (x) => (x <= 0 ? null : Math.log(x) / Math.LN2)),
  log1p: ofOne("The natural logarithm of one plus the number.", (x) => (x <= -1 ? null : Math.log1p(x))),
  log: scalar({
    doc: "The logarithm of the second number in the base of the first; of one number, the natural logarithm.",
    params: [column("arg1", double), optional(column("arg2", double))],
    label: (site) => (site.args.length === 1 ? `LOG(E(), ${site.args[0].label})` : inCapitals()(site)),
    returns: DOUBLE,
    nullable: true,
    kernel: () => (first, second) => {
      const [base, x] = second === undefined ? [Math.E, first] : [first, second];
      return base <= 0 || x <= 0 ? null : Math.log(x) / Math.log(base);
    },
  }),
  sin: ofOne("The sine of an angle in radians.", sin),
  cos: ofOne("The cosine of an angle in radians.", cos),
  tan: ofOne("The tangent of an angle in radians.", tan),
  cot: ofOne("The cotangent of an angle in radians.", (x) => 1 / tan(x)),
  sec: ofOne("The secant of an angle in radians.", (x) => 1 / cos(x)),
  csc: ofOne("The cosecant of an angle in radians.", (x) => 1 / sin(x)),
  asin: ofOne("The angle in radians that has this sine.", Math.asin),
  acos: ofOne("The angle in radians that has this cosine.", Math.acos),
  atan: ofOne("The angle in radians that has this tangent.", Math.atan),
  // Adding zero turns -0 into 0, as Spark does.
  atan2: ofTwo("The angle in radians of the point (col2, col1).", (y, x) => Math.atan2(y + 0, x + 0)),
  sinh: ofOne("The hyperbolic sine.", Math.sinh),
  cosh: ofOne("The hyperbolic cosine.", cosh),
  tanh: ofOne("The hyperbolic tangent.", Math.tanh),
  asinh: ofOne("The inverse hyperbolic sine.", Math.asinh),
  acosh: ofOne("The inverse hyperbolic cosine.", Math.acosh),
  atanh: ofOne("The inverse hyperbolic tangent.", (x) => 0.5 * (Math.log1p(x) - Math.log1p(-x))),
  degrees: ofOne("An angle in radians, as degrees.", (x) => x * (180 / Math.PI)),
  radians: ofOne("An angle in degrees, as radians.", (x) => x * (Math.PI / 180)),
  rint: ofOne("The nearest whole number as a double; a tie goes to the even one.", roundHalfEven),
  signum: scalar({
    doc: "-1.0, 0.0 or 1.0, by the sign of the number.",
    aliases: ["sign"],
    params: [column("col", doubleOrInterval)],
    label: inCapitals("sign"),
    returns: DOUBLE,
    nullable: true,
    kernel: () => (x) => Math.sign(Number(x)),
  }),
  factorial: scalar({
    doc: "The factorial of a number from 0 to 20; else null.",
    params: [column("col", int)],
    returns: LONG,
    nullable: true,
    kernel: () => (n) => (n < 0 || n > 20 ? null : factorial(n)),
  }),
};
