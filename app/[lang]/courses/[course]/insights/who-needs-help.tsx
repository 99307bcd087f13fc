import { useLocale, useTranslations } from "next-intl";
import type { AssignmentAddress } from "../../../../../classroom/assignments/enrolled.ts";
import { STUCK_AFTER, type ExerciseStandings } from "../../../../../classroom/insights/standings.ts";
import { Table } from "../../../../_content/table.tsx";
import { studentAddress, workAddress } from "../../../../_grades/addresses.ts";
import shared from "../../../../_grades/grades.module.css";
import { Link } from "../../../../_ui/link.tsx";
import { Moment } from "../../../../_ui/moment.tsx";
import { Card, Cards, Heading } from "../../../../_ui/page-parts.tsx";
import styles from "./insights.module.css";

interface Props {
  readonly address: AssignmentAddress;
  readonly exercises: readonly ExerciseStandings[];
  readonly zone: string;
}

/** Those who are stuck in any of the exercises, and those who have started none. */
export function WhoNeedsHelp({ address, exercises, zone }: Props) {
  const t = useTranslations("insights");
  const lang = useLocale();
  const stuck = exercises
    .flatMap((exercise) =>
      exercise.students.filter(({ stage }) => stage === "stuck").map((each) => ({ ...each, exercise })),
    )
    .sort((a, b) => b.attempts - a.attempts);
  const idle = exercises[0].students.filter((_, i) =>
    exercises.every(({ students }) => students[i].stage === "notStarted"),
  );
  return (
    <Cards>
      <Card>
        <Heading level={3} title={t("stage.stuck")} lead={t("stuckMeans", { count: STUCK_AFTER })} />
        {stuck.length === 0 ? (
          <p>{t("nobody")}</p>
        ) : (
          <Table label={t("stage.stuck")} className={`${shared.records} ${styles.people}`}>
            <thead>
              <tr>
                <th>{t("student")}</th>
                <th>{t("attempts")}</th>
              </tr>
            </thead>
            <tbody>
              {stuck.map(({ id: member, name, attempts, lastSubmittedAt, exercise }) => (
                <tr key={member + exercise.id}>
                  <td>
                    <Link href={workAddress({ ...address, member, exercise: exercise.id })}>{name}</Link>
                    {exercises.length > 1 && <small>{exercise.title?.[lang] ?? exercise.id}</small>}
                  </td>
                  <td>
                    {attempts}
                    <small>{lastSubmittedAt && <Moment at={lastSubmittedAt} zone={zone} />}</small>
                  </td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
      </Card>
      <Card>
        <Heading level={3} title={t("stage.notStarted")} lead={t("notStartedMeans")} />
        {idle.length === 0 ? (
          <p>{t("nobody")}</p>
        ) : (
          <ul className={`${shared.names} ${styles.people}`}>
            {idle.map(({ id, name }) => (
              <li key={id}>
                <Link href={studentAddress(address.course, id)}>{name}</Link>
              </li>
            ))}
          </ul>
        )}
      </Card>
    </Cards>
  );
}
