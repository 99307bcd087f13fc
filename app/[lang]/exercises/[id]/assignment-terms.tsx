import { useTranslations } from "next-intl";
import type { AssignmentView } from "../../../../classroom/assignments/views.ts";
import { GradeNotes } from "../../../_courses/grade-notes.tsx";
import { Points } from "../../../_grades/points.tsx";
import { Facts } from "../../../_ui/facts.tsx";
import { Moment } from "../../../_ui/moment.tsx";
import { Notice } from "../../../_ui/notice.tsx";

interface Props {
  readonly assignment: AssignmentView;
  readonly exerciseId: string;
  readonly zone: string;
}

/** What a submission here is worth, and how many are left. */
export function AssignmentTerms({ assignment, exerciseId, zone }: Props) {
  const t = useTranslations("assignments");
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
              <Points points={grade?.points ?? null} of={points} />{" "}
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
