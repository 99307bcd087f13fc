import { notSupported } from "../../errors.ts";
import type { Statement } from "../../plan/statement.ts";
import type { Cursor } from "../cursor.ts";
import { atQuery, isCloser, isName, keywords } from "../lookahead.ts";
import { multipartName } from "../names.ts";
import { query } from "../recursive-rules.ts";
import { string } from "../strings.ts";

const LISTS = {
  TABLES: "tables",
  VIEWS: "views",
  DATABASES: "databases",
  SCHEMAS: "databases",
  NAMESPACES: "databases",
} as const;
const OTHER_LISTS = keywords("TABLE CURRENT CATALOGS FUNCTIONS SYSTEM ALL PROCEDURES COLLATIONS CACHED");
const OTHER_SUBJECTS = keywords("FUNCTION PROCEDURE HISTORY DETAIL");

const optionalDatabase = (cursor: Cursor): string[] | undefined =>
  cursor.acceptOneOf("FROM", "IN") ? multipartName(cursor) : undefined;

const optionalPattern = (cursor: Cursor): string | undefined =>
  cursor.accept("LIKE") || cursor.peek().kind === "string" ? string(cursor) : undefined;

export function show(cursor: Cursor): Statement {
  if (OTHER_LISTS.has(cursor.peek().key)) throw notSupported(`SHOW ${cursor.peek().key}`);
  if (cursor.accept("PARTITIONS")) return { kind: "showPartitions", name: multipartName(cursor) };
  if (cursor.accept("CREATE", "TABLE")) return { kind: "showCreateTable", name: multipartName(cursor) };
  if (cursor.accept("USER", "FUNCTIONS")) return { kind: "showUserFunctions", pattern: optionalPattern(cursor) };
  if (cursor.accept("TBLPROPERTIES")) {
    const table = multipartName(cursor);
    if (cursor.at("(")) throw notSupported("SHOW TBLPROPERTIES of one key");
    return { kind: "showProperties", name: table };
  }
  if (cursor.accept("COLUMNS")) {
    cursor.expectOneOf("FROM", "IN");
    const table = multipartName(cursor);
    const database = optionalDatabase(cursor);
    return { kind: "showColumns", name: database ? [...database, ...table.slice(-1)] : table };
  }
  const what = LISTS[cursor.expectOneOf("TABLES", "VIEWS", "DATABASES", "SCHEMAS", "NAMESPACES")];
  const database = optionalDatabase(cursor);
  return { kind: "show", what, database, pattern: optionalPattern(cursor) };
}

export function describe(cursor: Cursor): Statement {
  if (isName(cursor.peek(1)) && cursor.acceptOneOf("DATABASE", "SCHEMA", "NAMESPACE")) {
    if (cursor.at("EXTENDED")) throw notSupported("DESCRIBE DATABASE EXTENDED");
    return { kind: "describeDatabase", name: multipartName(cursor) };
  }
  if (isName(cursor.peek(1))) cursor.accept("TABLE");
  const extended = isName(cursor.peek(1)) && cursor.acceptOneOf("EXTENDED", "FORMATTED") !== undefined;
  if (OTHER_SUBJECTS.has(cursor.peek().key) && isName(cursor.peek(1))) {
    throw notSupported(`DESCRIBE ${cursor.peek().key}`);
  }
  if ((!isCloser(cursor.peek(1)) && cursor.accept("QUERY")) || atQuery(cursor)) {
    return { kind: "describe", plan: query(cursor) };
  }
  const name = multipartName(cursor);
  if (isName(cursor.peek())) throw notSupported("DESCRIBE of one column or partition");
  return { kind: "describe", plan: { kind: "table", name }, extended };
}

export function explain(cursor: Cursor): Statement {
  cursor.acceptOneOf("EXTENDED", "FORMATTED", "CODEGEN", "COST");
  if (isName(cursor.peek()) && !atQuery(cursor)) throw notSupported("EXPLAIN of anything but a query");
  return { kind: "explain", plan: query(cursor) };
}
