import { expect, test } from "vitest";
import { parseDataType, parseExpression, parseName, parseStatement, parseType } from "../../engine/sql/parse.ts";
import { splitScript } from "../../engine/sql/script.ts";
import { simpleName } from "../../engine/types/type-names.ts";
import { newSession, query } from "./query.ts";

test.each([
  ["a + b * c - d", "(a + (b * c)) - d"],
  ["a | b ^ c & d << e + f", "a | (b ^ (c & (d << (e + f))))"],
  ["NOT a = b AND c OR d", "((NOT (a = b)) AND c) OR d"],
  ["a AND b AND c AND d", "(a AND b) AND (c AND d)"],
  ["a BETWEEN b AND c AND d", "(a BETWEEN b AND c) AND d"],
  ["a < b IS NULL", "(a < b) IS NULL"],
  ["-a::int", "-(CAST(a AS int))"],
  ["a || b + c", "(a || b) + c"],
  ["INTERVAL 1 DAY - 1", "(INTERVAL 1 DAY) - 1"],
  ["a /* b /* c */ d */ + -- e\n f", "a + f"],
])("%j groups as %j", (text, grouped) => {
  expect(parseExpression(text)).toEqual(parseExpression(grouped));
});

test("INTERSECT binds tighter than UNION", () => {
  expect(query("SELECT 1 UNION SELECT 2 INTERSECT SELECT 3")).toEqual([[1]]);
});

test.each([
  ["-2147483648", "int"],
  ["2147483648", "bigint"],
  ["9223372036854775808", "decimal(19,0)"],
  ["0.001", "decimal(3,3)"],
  ["1e3BD", "decimal(4,0)"],
  ["1e3", "double"],
  ["1.5f", "float"],
  ["1y", "tinyint"],
  ["INTERVAL 1 DAY 2 MINUTES", "interval day to minute"],
])("the literal %s is a %s", (text, type) => {
  expect(simpleName(parseExpression(text).type)).toBe(type);
});

test.each([
  [String.raw`'a\tb\d\%\u00e9\101'`, "a\tbd\\%éA"],
  [String.raw`r'\d'`, "\\d"],
  [`'it''s' " ""so"""`, `it's "so"`],
])("the string %s reads as %j", (text, value) => {
  expect(parseExpression(text).value).toBe(value);
});

test("keywords can name columns and aliases", () => {
  const text =
    "SELECT case, from, end order FROM VALUES (1, 2, 3) t(case, from, end) WHERE from = 2 ORDER BY case DESC";
  expect(query(text)).toEqual([[1, 2, 3]]);
});

test("a parenthesis that starts with a query may be an expression or a join", () => {
  expect(query("SELECT ((SELECT 1) + a) FROM ((SELECT 2 a) x JOIN ((SELECT 3) UNION (SELECT 3)) y)")).toEqual([[3]]);
});

test("${name} is filled from the settings", () => {
  const session = newSession();
  query("SET year = 2024", session);
  expect(query("SELECT ${year} + 1, '${unset}'", session)).toEqual([[2025, ""]]);
});

test("a table pads a CHAR and refuses text too long for a VARCHAR", () => {
  const session = newSession();
  query("CREATE TABLE t (c CHAR(3), v VARCHAR(2))", session);
  query("INSERT INTO t VALUES ('a', 'b   ')", session);
  expect(query("TABLE t", session)).toEqual([["a  ", "b "]]);
  expect(() => query("INSERT INTO t VALUES ('a', 'bcd')", session)).toThrow("EXCEED_LIMIT_LENGTH");
});

test.each([
  ["", "PARSE_EMPTY_STATEMENT"],
  ["SELECT TOP 5 * FROM t", "PARSE_SYNTAX_ERROR"],
  ["SELECT a AS 'b'", "PARSE_SYNTAX_ERROR"],
  ["SELECT /*+ BROADCAST(-t) */ 1", "PARSE_SYNTAX_ERROR"],
  ["SELECT 'a", "PARSE_SYNTAX_ERROR"],
  ["SELECT 1; SELECT 2", "PARSE_SYNTAX_ERROR"],
  ["SELECT a, FROM t", "TRAILING_COMMA_IN_SELECT"],
  ["SELECT año FROM t", "INVALID_IDENTIFIER"],
  ["SELECT * FROM my-table", "INVALID_IDENTIFIER"],
  ["SELECT /* a", "UNCLOSED_BRACKETED_COMMENT"],
  ["SELECT 128Y", "INVALID_NUMERIC_LITERAL_RANGE"],
  ["SELECT DATE '2023-02-29'", "INVALID_TYPED_LITERAL"],
  ["SELECT CAST(a AS TEXT)", "UNSUPPORTED_DATATYPE"],
  ["SELECT CAST(a AS VARCHAR)", "DATATYPE_MISSING_SIZE"],
  [`SELECT ${"(".repeat(5000)}1`, "FAILED_TO_PARSE_TOO_COMPLEX"],
  ["VACUUM t", "NOT_SUPPORTED"],
  ["CREATE FUNCTION f AS 'a.B'", "NOT_SUPPORTED"],
  ["SELECT a COLLATE UTF8_LCASE", "NOT_SUPPORTED"],
  ["SELECT TIME '10:00'", "NOT_SUPPORTED"],
  ["SELECT * FROM t VERSION AS OF 3", "NOT_SUPPORTED"],
  ["SELECT * FROM t FOR SYSTEM_TIME AS OF '2024-01-31'", "NOT_SUPPORTED"],
])("bad or unsupported statement %# fails with its own condition", (text, condition) => {
  expect(() => parseStatement(text)).toThrow(expect.objectContaining({ condition }));
});

test("a syntax error points at its place", () => {
  expect(() => parseStatement("SELECT a\nFROM t WHERE (b > )")).toThrow(
    "near ')'. (line 2, pos 18)\n\n== SQL ==\nFROM t WHERE (b > )\n------------------^^^",
  );
});

test.each([
  ["map<string,array<array<int>>>", "map<string,array<array<int>>>"],
  ["a: LONG NOT NULL, `b c` dec", "struct<a:bigint,b c:decimal(10,0)>"],
  ["time string, date date", "struct<time:string,date:date>"],
  ["interval day", "interval day"],
])("the type or column list %s is %s", (text, name) => {
  expect(simpleName(parseType(text))).toBe(name);
});

test("a column list is no type for a cast", () => {
  expect(() => parseDataType("a int")).toThrow("UNSUPPORTED_DATATYPE");
});

test("a name splits at the dots outside backticks", () => {
  expect(parseName("a.`b.``c`")).toEqual(["a", "b.`c"]);
});

test("a script splits at the semicolons outside strings and comments, and keeps its lines", () => {
  expect(splitScript("-- a;\nSELECT ';'\n;;\n/* ; */ SELECT `;`; SELECT /* open;")).toEqual([
    { text: "SELECT ';'", line: 2 },
    { text: "SELECT `;`", line: 4 },
    { text: "SELECT /* open;", line: 4 },
  ]);
});

test("aggregates that differ only in their subqueries are computed apart", () => {
  expect(query("SELECT sum(id * (SELECT 1)) + 0, sum(id * (SELECT 2)) + 0 FROM range(4)")).toEqual([[6n, 12n]]);
});
