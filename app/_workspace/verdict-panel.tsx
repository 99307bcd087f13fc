import { useTranslations } from "next-intl";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { SubmissionView } from "../../classroom/submissions/read.ts";
import { useMustSignIn } from "../_account/account.tsx";
import { Banner } from "../_verdict/banner.tsx";
import { Findings } from "../_verdict/findings.tsx";
import { reportOutOf } from "../_verdict/worth.ts";
import type { Headline } from "./use-headline.ts";
import styles from "./workspace.module.css";

interface Props {
  /** None before the first submission. */
  readonly headline?: Headline;
  /** Of the last submission, unless a later one was not taken. */
  readonly view?: SubmissionView;
  readonly worth?: number;
  /** Whether the editor no longer holds what was submitted. */
  readonly edited: boolean;
  readonly onward: ReactNode;
  readonly onLine: (line: number) => void;
  readonly onRun?: (taskId: string) => void;
}

/** What became of the last submission. */
export function VerdictPanel({ headline, view, worth, edited, onward, onLine, onRun }: Props) {
  const t = useTranslations("verdict");
  const mustSignIn = useMustSignIn();
  const header = useRef<HTMLElement>(null);
  const waiting = headline?.tone === "waiting";

  // The last findings stay, dimmed, until the next come: taking them away would make the editor jump.
  const [shown, setShown] = useState(view);
  if (!waiting && view !== shown) setShown(view);

  // On a phone the verdict arrives below the edge of the screen.
  useEffect(() => {
    if (waiting) return () => header.current?.scrollIntoView({ block: "nearest" });
  }, [waiting]);

  return (
    <section className={styles.verdict} aria-label={t("label")}>
      <header ref={header}>
        {headline ? (
          <Banner {...headline}>{headline.tone === "good" && onward}</Banner>
        ) : (
          <p className="aside">{t(mustSignIn ? "problem.guestsOff" : "none")}</p>
        )}
      </header>
      {!waiting && view?.report && edited && <p className="aside">{t("edited")}</p>}
      {shown?.report && (
        <div key={shown.id} className={styles.findings} inert={waiting}>
          <Findings report={reportOutOf(worth, shown.report)} onLine={onLine} onRun={onRun} />
        </div>
      )}
    </section>
  );
}
