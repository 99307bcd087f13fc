import { useTranslations } from "next-intl";
import type { Work } from "../../../../../../../../classroom/grades/derive.ts";
import type { Status } from "../../../../../../../../grader/reports/report.ts";
import { Tag } from "../../../../../../../_ui/tag.tsx";

const tones = {
  passed: "good",
  failed: "bad",
  error: "bad",
  unsupported: "notice",
  fault: "notice",
  pending: "plain",
} as const;

export function StatusTag({ state, status }: { state: Work["state"]; status?: Status }) {
  const t = useTranslations("work.status");
  const outcome = status ?? (state === "done" ? "fault" : "pending");
  return <Tag tone={tones[outcome]}>{t(outcome)}</Tag>;
}
