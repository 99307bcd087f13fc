import { useTranslations } from "next-intl";
import type { Work } from "../../../../../../../../classroom/grades/derive.ts";
import type { Status } from "../../../../../../../../grader/reports/report.ts";
import { Tag } from "../../../../../../../_ui/tag.tsx";
import { toneOf } from "../../../../../../../_verdict/banner.tsx";

export function StatusTag({ state, status }: { state: Work["state"]; status?: Status }) {
  const t = useTranslations("work.status");
  if (status) return <Tag tone={toneOf(status)}>{t(status)}</Tag>;
  return state === "done" ? <Tag tone="notice">{t("fault")}</Tag> : <Tag>{t("pending")}</Tag>;
}
