import { getTranslations } from "next-intl/server";
import { assignmentsOf } from "../../../../../classroom/assignments/enrolled.ts";
import { readStandings } from "../../../../../classroom/insights/standings.ts";
import { exerciseInsightsAddress, insightsAddress } from "../../../../_grades/addresses.ts";
import { AssignmentLinks } from "../../../../_grades/assignment-links.tsx";
import { Link } from "../../../../_ui/link.tsx";
import { Card, Empty, Heading } from "../../../../_ui/page-parts.tsx";
import { orNotFound } from "../../../../_visit/or-not-found.ts";
import { assignmentAskedFor, type SearchParams } from "../../../../_visit/query.ts";
import { courseVisit } from "../../../../_visit/visit.ts";
import styles from "./insights.module.css";
import { StageBar } from "./stage-bar.tsx";
import { WhoNeedsHelp } from "./who-needs-help.tsx";

interface Props {
  readonly params: Promise<{ course: string }>;
  readonly searchParams: SearchParams;
}

export default async function InsightsPage({ params, searchParams }: Props) {
  const { classroom, actor, member, course, lang } = await courseVisit(params, "assistant");
  const t = await getTranslations();
  const assignments = (await assignmentsOf(classroom, member)).map(({ assignment }) => assignment);
  const latest = assignments.findLast(({ opensAt }) => opensAt <= new Date()) ?? assignments.at(0);
  const assignment = (await assignmentAskedFor(searchParams)) ?? latest?.id;
  if (assignment === undefined) return <Empty>{t("gradebook.noAssignments")}</Empty>;
  const address = { course: course.id, assignment };
  const exercises = await orNotFound(readStandings(classroom, actor, address));
  return (
    <>
      <Heading title={t("insights.title")} lead={t("insights.lead")} />
      <AssignmentLinks
        assignments={assignments}
        current={assignment}
        addressOf={(id) => insightsAddress(course.id, id)}
      />
      {exercises.every(({ students }) => students.length === 0) ? (
        <Empty>{t("gradebook.noStudents")}</Empty>
      ) : (
        <>
          <Card>
            <ul className={styles.exercises}>
              {exercises.map(({ id, title, counts, attemptsToSolve }) => (
                <li key={id}>
                  <div>
                    <h3>
                      <Link href={exerciseInsightsAddress(address, id)}>{title?.[lang] ?? id}</Link>
                    </h3>
                    {attemptsToSolve !== null && (
                      <p className="aside">{t("insights.median", { count: attemptsToSolve })}</p>
                    )}
                  </div>
                  <StageBar counts={counts} />
                </li>
              ))}
            </ul>
          </Card>
          <WhoNeedsHelp address={address} exercises={exercises} zone={course.timeZone} />
        </>
      )}
    </>
  );
}
