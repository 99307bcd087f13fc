"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useEffect, useState } from "react";
import type { RegradeView } from "../../../../../../classroom/regrades/preview.ts";
import { request } from "../../../../../_requests/request.ts";
import styles from "../gradebook.module.css";

const PAUSE_MS = 1500;

/** Follows a preview that is being graded, across a restart of the server too, and draws the page again at its end. */
export function Progress({
  route,
  id,
  total,
  done: atFirst,
}: {
  route: string;
  id: string;
  total: number;
  done: number;
}) {
  const t = useTranslations("regrade");
  const router = useRouter();
  const [done, setDone] = useState(atFirst);

  useEffect(() => {
    let timer: number | undefined = window.setTimeout(look, PAUSE_MS);
    async function look(): Promise<void> {
      const view = await request<RegradeView>(`/api/v1${route}`).catch(() => undefined);
      if (timer === undefined) return;
      if (view?.preview?.id === id) setDone(view.preview.done);
      if (view && (view.preview?.id !== id || view.preview.state !== "grading")) router.refresh();
      else timer = window.setTimeout(look, PAUSE_MS);
    }
    return () => {
      window.clearTimeout(timer);
      timer = undefined;
    };
  }, [route, id, router]);

  return (
    <label className={styles.progress}>
      {t("progress", { done, total })}
      <progress value={done} max={total} />
    </label>
  );
}
