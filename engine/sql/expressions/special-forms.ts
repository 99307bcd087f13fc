/** The functions that have keywords between their arguments. */
import { timeIsOff } from "../../functions/missing.ts";
import { call, textLiteral } from "../../plan/builders.ts";
import type { Expression } from "../../plan/expression.ts";
import type { Cursor } from "../cursor.ts";
import { keywords } from "../lookahead.ts";
import { identifier } from "../names.ts";
import { expression, value } from "../recursive-rules.ts";
import { dataType } from "../types.ts";
import { namedExpression } from "./list-items.ts";

const UNITS = keywords("YEAR QUARTER MONTH WEEK DAY DAYOFYEAR HOUR MINUTE SECOND MILLISECOND MICROSECOND");

/** The keywords and commas between the parentheses that come next, leaving out those of inner parentheses. */
function separators(cursor: Cursor): string[] {
  const keys: string[] = [];
  const end = cursor.pastParentheses() - 1;
  for (let at = 1; at < end; at = cursor.peek(at).key === "(" ? cursor.pastParentheses(at) : at + 1) {
    keys.push(cursor.peek(at).key);
  }
  return keys;
}

function after(cursor: Cursor, key: string): Expression {
  cursor.expect(key);
  return value(cursor);
}

const optionalLength = (cursor: Cursor): Expression[] => (cursor.accept("FOR") ? [value(cursor)] : []);

function cast(cursor: Cursor, name: string): Expression {
  const child = expression(cursor);
  cursor.expect("AS");
  if (cursor.at("TIME")) throw timeIsOff();
  return { kind: "cast", child, type: dataType(cursor), try: name === "TRY_CAST" };
}

function trim(cursor: Cursor): Expression {
  const side = cursor.acceptOneOf("BOTH", "LEADING", "TRAILING") ?? "BOTH";
  const characters = cursor.at("FROM") ? [] : [value(cursor)];
  return call({ BOTH: "trim", LEADING: "ltrim", TRAILING: "rtrim" }[side], ...characters, after(cursor, "FROM"));
}

function withUnit(cursor: Cursor, name: string): Expression {
  if (cursor.peek().kind === "string") {
    throw cursor.error(
      "INVALID_PARAMETER_VALUE.DATETIME_UNIT",
      `The unit of ${name} is a word without quotes, such as DAY.`,
    );
  }
  const unit = textLiteral(cursor.next().text);
  return call(name.endsWith("ADD") ? "timestampadd" : "timestampdiff", unit, after(cursor, ","), after(cursor, ","));
}

interface Form {
  /** Whether the call is in this form, where the function also has the ordinary one. */
  readonly applies: (separators: readonly string[]) => boolean;
  readonly parse: (cursor: Cursor, name: string) => Expression;
}

/** A form that a keyword between its arguments gives away. */
const marked = (key: string, parse: Form["parse"]): Form => ({
  applies: (keys) => keys.slice(0, -1).includes(key) && !keys.includes(","),
  parse,
});

const castForm: Form = { applies: (keys) => keys.includes("AS"), parse: cast };
const substringForm = marked("FROM", (cursor) =>
  call("substring", value(cursor), after(cursor, "FROM"), ...optionalLength(cursor)),
);
/** `DATEADD(DAY, 1, d)`. A quoted unit, whose key is empty, is taken too, so that its error can say what is wrong. */
const unitForm: Form = {
  applies: (keys) =>
    (UNITS.has(keys[0]) || keys[0] === "") && keys[1] === "," && keys.filter((key) => key === ",").length === 2,
  parse: withUnit,
};

const FORMS: Readonly<Record<string, Form | undefined>> = {
  CAST: castForm,
  TRY_CAST: castForm,
  STRUCT: {
    applies: (keys) => keys.length > 0,
    parse: (cursor) => ({ kind: "call", name: "struct", args: cursor.list(namedExpression) }),
  },
  EXTRACT: marked("FROM", (cursor) => call("extract", textLiteral(identifier(cursor)), after(cursor, "FROM"))),
  POSITION: marked("IN", (cursor) => call("locate", value(cursor), after(cursor, "IN"))),
  TRIM: marked("FROM", trim),
  SUBSTR: substringForm,
  SUBSTRING: substringForm,
  OVERLAY: marked("PLACING", (cursor) =>
    call("overlay", value(cursor), after(cursor, "PLACING"), after(cursor, "FROM"), ...optionalLength(cursor)),
  ),
  TIMESTAMPADD: unitForm,
  DATEADD: unitForm,
  DATE_ADD: unitForm,
  TIMESTAMPDIFF: unitForm,
  DATEDIFF: unitForm,
  DATE_DIFF: unitForm,
  TIMEDIFF: unitForm,
};

/** Reads from the `(` after the function's name, if the call has a special form. */
export function specialForm(cursor: Cursor, name: string): Expression | undefined {
  const key = name.toUpperCase();
  const form = FORMS[key];
  return form?.applies(separators(cursor)) ? cursor.parenthesized(() => form.parse(cursor, key)) : undefined;
}
