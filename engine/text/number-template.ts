/** The formats of `to_number` and `to_char`, such as `S$9,999.00`. */
import { analysisError, SparkError } from "../errors.ts";
import { decimalText, magnitude, type Decimal } from "../values/decimal.ts";

export interface NumberTemplate {
  /** `S`, `MI` or nothing. */
  readonly signBefore: string;
  readonly currency: string;
  /** For each run of digits before the point, its width and whether it is filled with zeros. */
  readonly groups: readonly { readonly width: number; readonly zeros: boolean }[];
  readonly hasPoint: boolean;
  /** `S`, `MI`, `PR` or nothing. */
  readonly signAfter: string;
  readonly precision: number;
  readonly scale: number;
}

const SHAPE = /^(MI|S|)(\$?)([09,]*)(?:(\.)([09]*))?(MI|S|PR|)$/;

const FAULTS: readonly (readonly [test: RegExp, subclass: string, reason: string])[] = [
  [/^$/, "EMPTY", "it is empty"],
  [/^[^09,]*$/, "WRONG_NUM_DIGIT", "it needs a digit, 0 or 9"],
  [/^[^$09,]*[09,][^$]*\$/, "CUR_MUST_BEFORE_DIGIT", "$ must come before the digits"],
  [/^[^$.]*\.[^$]*\$/, "CUR_MUST_BEFORE_DEC", "$ must come before the decimal point"],
  [/^[^.]*(?:(?<![09]),|,(?![09]))/, "CONT_THOUSANDS_SEPS", "a thousands separator needs a digit on each side"],
  [/^[^.]*\..*,/s, "THOUSANDS_SEPS_MUST_BEFORE_DEC", "a thousands separator cannot follow the decimal point"],
  [/(\.|S|MI|\$|PR).*\1/s, "WRONG_NUM_TOKEN", "a point, a sign or $ may appear only once"],
];

export function parseTemplate(format: string): NumberTemplate {
  const fail = (subclass: string, reason: string): never => {
    throw analysisError(`INVALID_FORMAT.${subclass}`, `The number format '${format}' is not valid: ${reason}.`);
  };
  const text = format.toUpperCase().replaceAll("G", ",").replaceAll("D", ".");
  for (const [test, subclass, reason] of FAULTS) if (test.test(text)) fail(subclass, reason);
  const [, signBefore, currency, whole, point = "", fraction = "", signAfter] =
    SHAPE.exec(text) ?? fail("UNEXPECTED_TOKEN", "its parts must be [MI|S] [$] [0|9|G|,]* [.|D] [0|9]* [PR|MI|S]");
  const groups = (whole.match(/\d+/g) ?? []).map((run) => ({ width: run.length, zeros: run.startsWith("0") }));
  const precision = groups.reduce((sum, { width }) => sum + width, fraction.length);
  return { signBefore, currency, groups, hasPoint: point !== "", signAfter, precision, scale: fraction.length };
}

const SIGNS: Readonly<Record<string, string>> = { S: "[+-]?", MI: "-?", PR: ">?", "": "" };

/** Gives the unscaled value of a text, or undefined if it does not fit. Blanks among the digits are skipped. */
export function templateReader(template: NumberTemplate): (text: string) => bigint | undefined {
  const { signBefore, currency, groups, hasPoint, signAfter, scale } = template;
  const digits = (present: boolean): string => (present ? "([\\d,\\s]*(?![\\d,\\s]))" : "()");
  // A text may leave the point out, unless the template starts with it.
  const point = groups.length > 0 ? "\\.?" : "\\.";
  const shape = new RegExp(
    `^(${signAfter === "PR" ? "<?" : ""})(${SIGNS[signBefore]})${currency && "\\$"}` +
      `${digits(groups.length > 0)}${hasPoint ? point : ""}${digits(scale > 0)}(${SIGNS[signAfter]})$`,
  );
  return (text) => {
    const parts = shape.exec(text)?.map((part) => part.replace(/\s/g, ""));
    if (!parts) return undefined;
    const [, bracket, before, whole, fraction, after] = parts;
    const given = whole.split(",").reverse();
    const fits = groups.toReversed().every(({ width, zeros }, i) => {
      const length = given.at(i)?.length ?? 0;
      return zeros ? length === width : length <= width;
    });
    const number = whole.replaceAll(",", "") + fraction;
    if (!fits || given.length > Math.max(groups.length, 1) || fraction.length > scale) return undefined;
    if (!/^\d+$/.test(number) || (bracket === "<") !== (after === ">")) return undefined;
    const size = BigInt(number + "0".repeat(scale - fraction.length));
    return (before === "-") === (after === "-" || after === ">") ? size : -size;
  };
}

export function templateMismatch(text: string, format: string): SparkError {
  const message = `The text '${text}' does not fit the number format '${format}'.`;
  return new SparkError("IllegalArgumentException", "INVALID_FORMAT.MISMATCH_INPUT", message);
}

/** Nothing is rounded: a number with too many digits on either side is all `#`. */
function placedDigits({ unscaled, scale }: Decimal, template: NumberTemplate): [whole: string, fraction: string] {
  const [wholeText, fractionText = ""] = decimalText(magnitude(unscaled), scale).split(".");
  const [whole, fraction] = [wholeText.replace(/^0/, ""), fractionText.replace(/0+$/, "")];
  const width = template.precision - template.scale;
  if (whole.length > width || fraction.length > template.scale) return ["#".repeat(width), "#".repeat(template.scale)];
  return [whole.padStart(width), fraction.padEnd(template.scale, "0")];
}

function signText(sign: string, negative: boolean): string {
  if (sign === "PR") return negative ? ">" : "  ";
  if (sign === "") return "";
  if (negative) return "-";
  return sign === "S" ? "+" : " ";
}

export function formatByTemplate(number: Decimal, template: NumberTemplate): string {
  const { signBefore, currency, groups, hasPoint, signAfter } = template;
  const negative = number.unscaled < 0n;
  const [whole, fraction] = placedDigits(number, template);
  let taken = 0;
  const digits = groups
    .map(({ width, zeros }) => whole.slice(taken, (taken += width)).replaceAll(" ", zeros ? "0" : " "))
    .join(",")
    .replace(/(?<!\d),/g, " ");
  const opening = (negative && signAfter === "PR" ? "<" : "") + signText(signBefore, negative) + currency;
  // Signs stay next to the digits, and the padding goes outside them.
  let text = opening.endsWith(" ") || currency ? opening + digits : digits.replace(/^ */, (pad) => pad + opening);
  if (hasPoint) text = text.replace(/ $/, "0") + (fraction ? `.${fraction}` : " ");
  const closing = signText(signAfter, negative);
  return closing.trim() ? text.replace(/(?<! ) *$/, (pad) => closing + pad) : text + closing;
}
