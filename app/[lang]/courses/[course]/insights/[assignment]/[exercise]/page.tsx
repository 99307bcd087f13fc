import { getTranslations } from "next-intl/server";
import { assignmentIn, type AssignmentAddress } from "../../../../../../../classroom/assignments/enrolled.ts";
import { readExerciseInsights } from "../../../../../../../classroom/insights/wrong-answers.ts";
import { insightsAddress } from "../../../../../../_grades/addresses.ts";
import { BackLink } from "../../../../../../_ui/back-link.tsx";
import { Card, Cards, Heading } from "../../../../../../_ui/page-parts.tsx";
import { orNotFound } from "../../../../../../_visit/or-not-found.ts";
import { courseVisit } from "../../../../../../_visit/visit.ts";
import { StageBar } from "../../stage-bar.tsx";
import { WhoNeedsHelp } from "../../who-needs-help.tsx";
import { AttemptsChart } from "./attempts-chart.tsx";
import { WrongAnswer } from "./wrong-answer.tsx";

const OPEN_EXAMPLES = 3;

export default async function ExerciseInsightsPage({
  params,
}: {
  params: Promise<AssignmentAddress & { exercise: string }>;
}) {
  const { classroom, actor, course, lang } = await courseVisit(params, "assistant");
  const t = await getTranslations("insights");
  const address = await params;
  const { assignment } = await orNotFound(assignmentIn(classroom, actor, address, "assistant"));
  const insights = await orNotFound(readExerciseInsights(classroom, actor, address, lang));
  const { id, title, counts, attemptsToSolve, students, groups, omitted } = insights;
  return (
    <>
      <Heading title={title?.[lang] ?? id}>
        <BackLink href={insightsAddress(course.id, assignment.id)}>{assignment.title}</BackLink>
      </Heading>
      <Cards>
        <Card>
          <Heading level={3} title={t("solvedBy", { count: counts.solved, total: students.length })} />
          <StageBar counts={counts} />
        </Card>
        {attemptsToSolve !== null && (
          <Card>
            <Heading level={3} title={t("attemptsToSolve")} />
            <AttemptsChart students={students} />
          </Card>
        )}
      </Cards>
      <Card>
        <Heading level={3} title={t("wrongAnswers")} lead={t(groups.length > 0 ? "grouped" : "noWrongAnswers")} />
        {groups.map((group, i) => (
          <WrongAnswer
            key={i}
            address={address}
            group={group}
            started={students.length - counts.notStarted}
            open={i < OPEN_EXAMPLES}
          />
        ))}
        {omitted > 0 && <p>{t("omitted", { count: omitted })}</p>}
      </Card>
      <WhoNeedsHelp address={address} exercises={[insights]} zone={course.timeZone} />
    </>
  );
}
