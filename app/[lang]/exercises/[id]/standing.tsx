import { useFormatter, useTranslations } from "next-intl";
import type { Enrolled } from "../../../../classroom/assignments/enrolled.ts";
import type { AssignmentView } from "../../../../classroom/assignments/views.ts";
import { assignedAddress } from "../../../_courses/addresses.ts";
import { GradeNotes } from "../../../_courses/grade-notes.tsx";
import { Facts } from "../../../_ui/facts.tsx";
import { Link } from "../../../_ui/link.tsx";
import { Moment } from "../../../_ui/moment.tsx";
import { Notice } from "../../../_ui/notice.tsx";

/** What a submission here is worth, and how many are left. */
export function Standing({
  assignment,
  exerciseId,
  zone,
}: {
  assignment: AssignmentView;
  exerciseId: string;
  zone: string;
}) {
  const t = useTranslations("assignments");
  const format = useFormatter();
  const { phase, dueAt, closesAt, attemptLimit: limit, penaltyNow, counted, exam } = assignment;
  const { grade, points = 0 } = assignment.exercises.find(({ id }) => id === exerciseId) ?? {};
  const [event, at] =
    dueAt && (phase === "open" || !closesAt) ? (["due", dueAt] as const) : (["closes", closesAt] as const);
  return (
    <>
      <Facts
        facts={[
          at && [t(event), <Moment at={at} zone={zone} />],
          limit !== null && [t("attempts"), t("used", { used: grade?.attempts ?? 0, limit })],
          counted === "last" && [t("counts"), t("counted.last")],
          [
            t("points"),
            <>
              {typeof grade?.points === "number" ? format.number(grade.points) : "–"} / {format.number(points)}{" "}
              {grade && <GradeNotes grade={{ ...grade, solved: false }} />}
            </>,
          ],
        ]}
      />
      {!grade && <Notice tone="plain">{t("staffTry")}</Notice>}
      {grade && phase === "closed" && <Notice>{t("closedNow")}</Notice>}
      {grade && phase === "late" && penaltyNow > 0 && <Notice>{t("lateNow", { percent: penaltyNow })}</Notice>}
      {exam && <Notice tone="plain">{t("examRules")}</Notice>}
    </>
  );
}

/** A student who came through the labs might otherwise think that they have handed the exercise in. */
export function OnlyPractice({ assignments, exerciseId }: { assignments: readonly Enrolled[]; exerciseId: string }) {
  const t = useTranslations("assignments");
  return assignments.map(({ assignment }) => (
    <Notice key={assignment.id}>
      {t.rich("onlyPractice", {
        title: assignment.title,
        link: (text) => <Link href={assignedAddress(assignment, exerciseId)}>{text}</Link>,
      })}
    </Notice>
  ));
}
