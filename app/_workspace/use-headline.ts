import { useTranslations } from "next-intl";
import { toneOf, type BannerTone } from "../_verdict/banner.tsx";
import { scoreOutOf } from "../_verdict/worth.ts";
import type { Submitting } from "./use-submission.ts";

export interface Headline {
  readonly tone: BannerTone;
  readonly title?: string;
  readonly text?: string;
}

/** Where the last submission stands, in a line. `worth` is what an assignment gives the exercise. */
export function useHeadline({ sent, wait, problem }: Submitting, worth: number | undefined): Headline | undefined {
  const t = useTranslations("verdict");
  if (wait) return { tone: "waiting", text: t(`wait.${wait}`) };
  if (problem) return { tone: "notice", title: t("problem.title"), text: t(`problem.${problem}`) };
  if (sent?.view.fault) return { tone: "notice", title: t("fault.title"), text: t("fault.text") };
  const report = sent?.view.report;
  if (!report) return undefined;
  const { status } = report;
  const text = status === "unsupported" ? undefined : t("points", scoreOutOf(worth, report));
  return { tone: toneOf(status), title: t(`status.${status}`), text };
}
