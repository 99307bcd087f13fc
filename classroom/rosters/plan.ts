import type { Member } from "../courses/members.ts";
import { ROW_PROBLEMS, type RosterRow } from "./read.ts";

/** What an import does with a row. All but the first two leave things as they are. */
export const OUTCOMES = [
  "new",
  "updated",
  "same",
  "removed",
  "staff",
  "repeated",
  "ambiguous",
  ...ROW_PROBLEMS,
] as const;

const DETAILS = ["name", "email", "section", "canvasId", "idNumber", "login"] as const;

type Detail = (typeof DETAILS)[number];

export interface PlannedRow extends Omit<RosterRow, "problem"> {
  readonly outcome: (typeof OUTCOMES)[number];
  readonly memberId?: string;
  readonly changes: { field: Detail; before: string | null; after: string }[];
}

export interface RosterPlan {
  readonly rows: PlannedRow[];
  /** Students of an earlier roster who are not in this one. They stay. */
  readonly absent: Member[];
}

/** Without what a spreadsheet changes in a number: the zeros that it starts with, and the marks between thousands. */
const unformatted = (id: string) =>
  (/^\d{1,3}([., ]\d{3})+$/.test(id) ? id.replaceAll(/\D/g, "") : id).replace(/^0+(?=\d+$)/, "");

/** Any of them tells a person from the others. A login may be an address. */
function keysOf({ canvasId, idNumber, email, login }: Member | RosterRow): string[] {
  const keys = Object.entries({ canvasId, idNumber, login }).map(([kind, id]) => id && `${kind} ${unformatted(id)}`);
  return [...new Set([...keys, email && `login ${email}`].flatMap((key) => (key ? key.toLowerCase() : [])))];
}

/** A file without names, or whose only addresses are logins, must not replace better ones. */
function isStandIn(field: Detail, seat: Member, row: RosterRow): boolean {
  if (field === "name") return [row.email, row.login, row.idNumber, row.canvasId].includes(row.name);
  return field === "email" && seat.email !== null && row.email === row.login?.toLowerCase() && row.login === seat.login;
}

/** An id that a spreadsheet has reformatted is no news, but one that has its zeros back is. */
const saysNothingNew = (before: string | null, after: string) =>
  after === before || (before !== null && !after.startsWith("0") && unformatted(after) === unformatted(before));

function changesTo(seat: Member, row: RosterRow): PlannedRow["changes"] {
  return DETAILS.flatMap((field) => {
    const [before, after] = [seat[field], row[field]];
    if (after === undefined || saysNothingNew(before, after) || isStandIn(field, seat, row)) return [];
    return [{ field, before, after }];
  });
}

/** Rows are matched with seats, and never with those who joined by code: their addresses are only their own word. */
export function planRoster(rows: readonly RosterRow[], members: readonly Member[]): RosterPlan {
  const seats = members.filter(({ onRoster }) => onRoster);
  const seatsByKey = Map.groupBy(
    seats.flatMap((seat) => keysOf(seat).map((key) => ({ key, seat }))),
    ({ key }) => key,
  );
  const staff = new Set(members.filter(({ role, removedAt }) => role !== "student" && !removedAt).flatMap(keysOf));
  const taken = new Set<string>();
  const named = new Set<Member>();

  const planned = rows.map(({ problem, ...row }): PlannedRow => {
    const keys = keysOf(row);
    const found = new Set(keys.flatMap((key) => seatsByKey.get(key)?.map(({ seat }) => seat) ?? []));
    const [seat] = found;
    for (const each of found) named.add(each);
    const left = (outcome: PlannedRow["outcome"]) => ({ ...row, outcome, changes: [] });
    if (problem) return left(problem);
    if (found.size > 1) return left("ambiguous");
    const claims = seat ? [...keys, seat.id] : keys;
    if (claims.some((key) => taken.has(key))) return left("repeated");
    for (const key of claims) taken.add(key);
    if (keys.some((key) => staff.has(key))) return left("staff");
    if (!seat) return left("new");
    if (seat.removedAt) return left("removed");
    const changes = changesTo(seat, row);
    return { ...row, outcome: changes.length > 0 ? "updated" : "same", memberId: seat.id, changes };
  });
  return {
    rows: planned,
    absent: seats.filter((seat) => seat.role === "student" && !seat.removedAt && !named.has(seat)),
  };
}
