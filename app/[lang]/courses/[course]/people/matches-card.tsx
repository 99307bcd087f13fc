import { useTranslations } from "next-intl";
import type { Person } from "../../../../../classroom/courses/people.ts";
import { isSeatless } from "../../../../../classroom/courses/seats.ts";
import { plain } from "../../../../../classroom/rosters/columns.ts";
import { Table } from "../../../../_content/table.tsx";
import { memberRoute } from "../../../../_courses/addresses.ts";
import { ApiForm } from "../../../../_forms/api-form.tsx";
import { Card, Heading } from "../../../../_ui/page-parts.tsx";
import { described } from "./described.ts";

/** Students who joined by code, each beside an open seat with their address or name. The instructor has the last word. */
export function MatchesCard({ people }: { people: readonly Person[] }) {
  const t = useTranslations("people.match");
  const seats = people.filter(({ standing }) => standing === "invited");
  const byAddress = Map.groupBy(seats, ({ email }) => email);
  const byName = Map.groupBy(seats, ({ name }) => plain(name));
  const pairs = people
    .filter((person) => isSeatless(person) && person.standing === "joined")
    .flatMap((person) =>
      (byAddress.get(person.email) ?? byName.get(plain(person.name)) ?? []).map((seat) => ({ person, seat })),
    );
  if (pairs.length === 0) return null;
  return (
    <Card>
      <Heading title={t("title")} lead={t("lead")} />
      <Table label={t("title")}>
        <thead>
          <tr>
            <th>{t("joined")}</th>
            <th>{t("seat")}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {pairs.map(({ person, seat }) => (
            <tr key={person.id + seat.id}>
              <td>{described(person)}</td>
              <td>{described(seat)}</td>
              <td>
                <ApiForm
                  method="PUT"
                  path={`${memberRoute(person)}/seat`}
                  values={{ seat: seat.id }}
                  action={t("action")}
                  label={`${t("action")}: ${person.name}`}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
