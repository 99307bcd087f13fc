import { expect, test } from "vitest";
import { query } from "./query.ts";

test("a time alone is cast to that time on the day of the session's clock", () => {
  expect(query("SELECT to_date(CAST('10:30' AS TIMESTAMP)) = current_date()")).toEqual([[true]]);
});
