import { useTranslations } from "next-intl";
import type { Grade } from "../../classroom/grades/derive.ts";
import { Tag } from "../_ui/tag.tsx";

/** Why a grade is what it is. */
export function GradeNotes({ grade: { solved, counted, override, pending, needsReview } }: { grade: Grade }) {
  const t = useTranslations("assignments.notes");
  const percent = override ? 0 : (counted?.penalty ?? 0);
  return (
    <>
      {solved && <Tag tone="good">{t("solved")}</Tag>}{" "}
      {percent > 0 && <Tag tone="notice">{t("late", { percent })}</Tag>} {pending && <Tag>{t("pending")}</Tag>}{" "}
      {needsReview && <Tag tone="notice">{t("review")}</Tag>}
      {override && <div>{t("override", { comment: override.comment })}</div>}
    </>
  );
}
