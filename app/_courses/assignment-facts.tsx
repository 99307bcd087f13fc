import { useTranslations } from "next-intl";
import type { AssignmentView } from "../../classroom/assignments/views.ts";
import { Facts } from "../_ui/facts.tsx";
import { Moment } from "../_ui/moment.tsx";
import { Tag } from "../_ui/tag.tsx";

const toneByPhase = { scheduled: "plain", open: "good", late: "notice", closed: "plain" } as const;

export function AssignmentTags({ assignment: { phase, exam } }: { assignment: AssignmentView }) {
  const t = useTranslations("assignments");
  return (
    <>
      <Tag tone={toneByPhase[phase]}>{t(`phase.${phase}`)}</Tag> {exam && <Tag tone="notice">{t("exam")}</Tag>}
    </>
  );
}

export function AssignmentFacts({ assignment, zone }: { assignment: AssignmentView; zone: string }) {
  const t = useTranslations("assignments");
  const { opensAt, dueAt, closesAt, latePenalty, penaltyPeriod, attemptLimit, counted } = assignment;
  const takesLateWork = dueAt !== null && (closesAt === null || closesAt > dueAt);
  return (
    <Facts
      facts={[
        [t("opens"), <Moment at={opensAt} zone={zone} />],
        dueAt && [t("due"), <Moment at={dueAt} zone={zone} />],
        closesAt && [t("closes"), <Moment at={closesAt} zone={zone} />],
        takesLateWork && [
          t("lateWork"),
          latePenalty > 0 ? t(`penalty.${penaltyPeriod}`, { percent: latePenalty }) : t("penalty.none"),
        ],
        [t("attempts"), attemptLimit ? t("perExercise", { count: attemptLimit }) : t("unlimited")],
        [t("counts"), t(`counted.${counted}`)],
      ]}
    />
  );
}
