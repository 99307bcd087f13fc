import { textOf } from "../../casts/to-text.ts";
import { analysisError, notSupported, SparkError } from "../../errors.ts";
import { formatDecimal, parseDecimalFormat } from "../../text/decimal-format.ts";
import { formatter, type FormatArgument } from "../../text/format-string.ts";
import { formatByTemplate, parseTemplate, templateMismatch, templateReader } from "../../text/number-template.ts";
import type { NumberTemplate } from "../../text/number-template.ts";
import { remember } from "../../text/remember.ts";
import * as types from "../../types/data-type.ts";
import { STRING, type DataType } from "../../types/data-type.ts";
import { sqlName } from "../../types/type-names.ts";
import { decimalFor, scientificDecimalText } from "../../values/decimal.ts";
import { BITS, wholeOf } from "../../values/integers.ts";
import type { Semantics } from "../../values/semantics.ts";
import { asBigint, asNumber, type Value } from "../../values/value.ts";
import { rewrite, scalar, type Family, type Scalar, type Site } from "../definition.ts";
import { anything, column, many, matching, orNull, string, value, type Accepts } from "../parameters.ts";

/** Java is handed Spark's inner values: a date is a number of days, and a decimal is no number at all. */
const INNER_BITS: Readonly<Partial<Record<DataType["kind"], number>>> = {
  ...BITS,
  date: 32,
  yearMonthInterval: 32,
  timestamp: 64,
  timestamp_ntz: 64,
  dayTimeInterval: 64,
};

function javaValue(cell: Value, type: DataType, semantics: Semantics): FormatArgument {
  if (cell === null) return null;
  const typeName = sqlName(type);
  const bits = INNER_BITS[type.kind];
  if (bits) return { typeName, text: () => String(cell), whole: { value: wholeOf(cell), bits } };
  return {
    typeName,
    text() {
      if (types.isNested(type) || type.kind === "binary") throw notSupported(`${typeName} values in format_string`);
      if (type.kind === "decimal") return scientificDecimalText(asBigint(cell), type.scale);
      return textOf(type, semantics, "cast")(cell);
    },
    double: types.isFloating(type) ? asNumber(cell) : undefined,
    truth: cell !== false,
  };
}

function formatString(role: typeof column): Scalar {
  return scalar({
    doc: "The values written into a format of Java's, such as `%-10s %05d %.2f`.",
    params: [role("format", string), many(column("cols", orNull(anything)))],
    returns(site) {
      if (!String(site.constant(0)).includes("%0$")) return STRING;
      throw analysisError("INVALID_PARAMETER_VALUE.ZERO_INDEX", "The arguments of a format count from %1$, not %0$.");
    },
    nullable: ({ args }) => args[0].nullable,
    kernel({ args, semantics }) {
      const formatterOf = remember(formatter);
      return (format, cells) =>
        formatterOf(format)(cells.map((cell, i) => javaValue(cell, args[i + 1].type, semantics)));
    },
  });
}

const scaleOf = (type: DataType): number => (type.kind === "decimal" ? type.scale : 0);

/** Java shows at most this many places of a double. */
const MAX_PLACES = 340;

function formatOfPlaces(places: number): string {
  if (places > MAX_PLACES) throw notSupported(`more than ${MAX_PLACES} decimal places`);
  return places === 0 ? "#,##0" : `#,##0.${"0".repeat(places)}`;
}

function templateOf(site: Site): NumberTemplate | undefined {
  const format = site.constant(1);
  if (format === undefined) site.mismatch("NON_FOLDABLE_INPUT", "the format must be a constant, such as lit('999').");
  return typeof format === "string" ? parseTemplate(format) : undefined;
}

function toNumber(doc: string, lenient: boolean): Scalar {
  return scalar({
    doc,
    params: [column("col", string), column("format", string)],
    returns(site) {
      const { precision, scale } = templateOf(site) ?? { precision: 10, scale: 0 };
      if (precision <= types.MAX_PRECISION) return types.decimalType(precision, scale);
      const message = `The format has ${precision} digits, and a decimal holds ${types.MAX_PRECISION}.`;
      throw new SparkError("ArithmeticException", "DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION", message);
    },
    nullable: lenient || undefined,
    kernel() {
      const readerOf = remember((format: string) => templateReader(parseTemplate(format)));
      return (text, format) => {
        const number = readerOf(format)(text);
        if (number === undefined && !lenient) throw templateMismatch(text, format);
        return number ?? null;
      };
    },
  });
}

const decimal: Accepts<bigint> = {
  label: "DECIMAL",
  coerce: (type) => (types.isNumeric(type) || ["string", "void"].includes(type.kind) ? decimalFor(type) : undefined),
};

const numberToText = scalar({
  doc: "A number written in a format such as `$9,999.00`.",
  params: [column("col", decimal), column("format", string)],
  returns(site) {
    templateOf(site);
    return STRING;
  },
  kernel({ args }) {
    const scale = scaleOf(args[0].type);
    const template = remember(parseTemplate);
    return (unscaled, format) => formatByTemplate({ unscaled, scale }, template(format));
  },
});

/** The function that writes bytes in that format. */
function bytesWriter(site: Site): string {
  const format = site.constant(1);
  if (typeof format !== "string") {
    throw analysisError("NON_FOLDABLE_ARGUMENT", "The format of bytes must be a constant.");
  }
  const name = format.toLowerCase();
  if (["hex", "base64", "utf-8"].includes(name)) return name === "utf-8" ? "decode" : name;
  const message = `The format of bytes must be 'base64', 'hex' or 'utf-8', and is '${format}'.`;
  throw analysisError("INVALID_PARAMETER_VALUE.BINARY_FORMAT", message);
}

function toCharLabel(site: Site): string {
  const [{ type, label }, format] = site.args;
  if (type.kind !== "binary") return `${types.isDatetime(type) ? "date_format" : "to_char"}(${label}, ${format.label})`;
  const writer = bytesWriter(site);
  return writer === "decode" ? `decode(${label}, ${format.label})` : `${writer}(${label})`;
}

export const formatting: Family = {
  format_string: formatString(value),
  printf: formatString(column),
  format_number: scalar({
    doc: "A number with commas and `d` decimal places, rounded half to even. In SQL `d` may be a pattern such as `#.00`.",
    params: [
      column("col", matching<number | bigint>("NUMERIC", types.isNumeric)),
      value(
        "d",
        matching<number | string>("(INT or STRING)", ({ kind }) => kind === "integer" || kind === "string"),
      ),
    ],
    returns: STRING,
    nullable: true,
    kernel({ args }) {
      const formatOf = remember((style: number | string) =>
        parseDecimalFormat(typeof style === "number" ? formatOfPlaces(style) : style || formatOfPlaces(0)),
      );
      const scale = scaleOf(args[0].type);
      return (number, style) => {
        if (typeof style === "number" && style < 0) return null;
        return formatDecimal(typeof number === "number" ? number : { unscaled: number, scale }, formatOf(style));
      };
    },
  }),
  to_number: toNumber("The decimal that a text stands for, in a format such as `$9,999.00`.", false),
  try_to_number: toNumber("`to_number`, with null for a text that does not fit.", true),
  to_char: rewrite({
    doc: "A number in a format such as `$9,999.00`, a date in a date pattern, or bytes in `hex`, `base64` or `utf-8`.",
    aliases: ["to_varchar"],
    params: [column("col", anything), column("format", string)],
    label: toCharLabel,
    expand([input, format], build, site) {
      if (types.isDatetime(input.type)) return build.call("date_format", input, format);
      if (input.type.kind !== "binary") return build.apply("to_char", numberToText, input, format);
      const writer = bytesWriter(site);
      return writer === "decode" ? build.call(writer, input, format) : build.call(writer, input);
    },
  }),
};
