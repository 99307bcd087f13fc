/**
 * SQL is recursive: an expression holds expressions and queries, and a query holds both. Every other rule reaches these
 * three through the cursor, so the grammar's files import each other in one direction only. parse.ts supplies them.
 */
import type { Expression } from "../plan/expression.ts";
import type { Plan } from "../plan/plan.ts";
import type { Cursor } from "./cursor.ts";

export const expression = (cursor: Cursor): Expression => cursor.grammar.expression(cursor);

/** An expression that stops before AND, OR and tests such as IN, as the bounds of BETWEEN must. */
export const value = (cursor: Cursor): Expression => cursor.grammar.value(cursor);

export const query = (cursor: Cursor): Plan => cursor.grammar.query(cursor);
