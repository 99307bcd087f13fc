"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState } from "react";
import type { Preview, RegradeView } from "../../../../../../classroom/regrades/preview.ts";
import { usePolling } from "../../../../../_requests/use-polling.ts";
import styles from "../gradebook.module.css";

const POLL_MS = 1500;

/** Follows a preview that is being graded, and draws the page again at its end. */
export function Progress({ route, preview }: { route: string; preview: Pick<Preview, "id" | "done" | "total"> }) {
  const t = useTranslations("regrade");
  const router = useRouter();
  const { id, total } = preview;
  const [done, setDone] = useState(preview.done);
  const [grading, setGrading] = useState(true);

  usePolling<RegradeView>(grading ? `/api/v1${route}` : undefined, POLL_MS, ({ preview: latest }) => {
    if (latest?.id === id) setDone(latest.done);
    if (latest?.id === id && latest.state === "grading") return;
    setGrading(false);
    router.refresh();
  });

  return (
    <label className={styles.progress}>
      {t("progress", { done, total })}
      <progress value={done} max={total} />
    </label>
  );
}
