import type { Dice } from "./dice.ts";

const words = (text: string) => text.split(" ");
const calls = (name: string, ...args: string[]) => args.map((each) => `${name}(${each})`);

/**
 * For each type: its DDL, cells in Python, and literals in SQL. The plain cells are few, so that they tie, and add up
 * exactly in any order.
 */
export const TYPES = {
  int: {
    ddl: "int",
    plain: words("0 1 2 3 -1 7 10"),
    extreme: words("2147483647 -2147483648 100000"),
    literals: words("0 1 2 3 -2 10"),
  },
  long: {
    ddl: "bigint",
    plain: words("0 1 2 5 -3 100"),
    extreme: words("9223372036854775807 -9223372036854775808 9007199254740993"),
    literals: words("0L 2L -7L 3000000000L"),
  },
  double: {
    ddl: "double",
    plain: words("0.0 0.5 1.5 2.5 -2.25 100.0"),
    extreme: [...calls("float", "'nan'", "'inf'", "'-inf'"), ...words("-0.0 0.1 1e21 1.2345e-7 123456789.125")],
    literals: words("0.5D 2D -1.5D 1e3"),
  },
  float: {
    ddl: "float",
    plain: words("0.0 0.5 1.5 -2.25"),
    extreme: words("0.1 16777217.0 3.4e38"),
    literals: words("0.5F 1.1F"),
  },
  decimal: {
    ddl: "decimal(10,2)",
    plain: calls("decimal.Decimal", "'0.00'", "'1.50'", "'2.55'", "'-3.25'", "'10.00'"),
    extreme: calls("decimal.Decimal", "'99999999.99'", "'0.01'"),
    literals: words("1.5 0.25 -2.125 10.0"),
  },
  string: {
    ddl: "string",
    plain: ["''", "'a'", "'b'", "'Ab c'", "'a,b'", "'12'"],
    extreme: ["' x '", "'São João'", "'😀é'", "'1.5'", "'-7'", "'2024-02-29'", "'true'", "'a%_'"],
    literals: ["''", "'a'", "'b'", "','", "' '", "'Ab'"],
  },
  boolean: { ddl: "boolean", plain: words("True False"), extreme: [], literals: words("true false") },
  date: {
    ddl: "date",
    plain: calls("datetime.date", "2024,1,31", "2024,2,29", "2023,12,31", "2024,3,1"),
    extreme: calls("datetime.date", "1970,1,1", "1969,12,31", "2100,2,28", "1900,1,1"),
    literals: ["DATE'2024-01-01'", "DATE'2020-02-29'"],
  },
  timestamp: {
    ddl: "timestamp",
    plain: calls("datetime.datetime", "2024,1,31,0,0", "2024,2,29,23,59,59", "2023,12,31,12,30"),
    extreme: calls("datetime.datetime", "1969,12,31,23,59,59,999999", "2024,3,10,7,0,0,120000"),
    literals: ["TIMESTAMP'2024-01-01 10:00:00'"],
  },
  ints: {
    ddl: "array<int>",
    plain: words("[] [1] [1,2,3] [2,2] [3,1]"),
    extreme: words("[None] [1,None,0] [2147483647,1]"),
    literals: ["array(1, 2)", "array(3)"],
  },
  strings: {
    ddl: "array<string>",
    plain: words("[] ['a'] ['b','a'] ['a','a']"),
    extreme: words("[None,'a'] ['']"),
    literals: ["array('a', 'c')"],
  },
  map: {
    ddl: "map<string,int>",
    plain: words("{} {'a':1} {'b':2}"),
    extreme: words("{'a':None}"),
    literals: ["map('a', 5)"],
  },
};

export type Type = keyof typeof TYPES;

export interface Column {
  name: string;
  type: Type;
}

const isType = (name: string): name is Type => Object.hasOwn(TYPES, name);

export const ALL_TYPES = Object.keys(TYPES).filter(isType);

/** The type that a hole in a form names. */
export function typeNamed(name: string): Type {
  if (isType(name)) return name;
  throw new Error(`A form has a hole for the unknown type ${name}`);
}

/** A `createDataFrame` call, with nulls, ties, and now and then no row at all. */
export function tableSource(columns: Column[], extremes: boolean, dice: Dice) {
  const cell = ({ type }: Column) =>
    dice.chance(0.15)
      ? "None"
      : dice.pick(extremes ? [...TYPES[type].plain, ...TYPES[type].extreme] : TYPES[type].plain);
  const rows = dice.chance(0.04) ? [] : dice.several(2, 8, () => `(${columns.map(cell).join(", ")},)`);
  const schema = columns.map(({ name, type }) => `${name} ${TYPES[type].ddl}`).join(", ");
  return `spark.createDataFrame([${rows.join(", ")}], "${schema}")`;
}
