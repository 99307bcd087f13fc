import { useTranslations } from "next-intl";
import type { FormEvent, ReactNode } from "react";
import type { CheckResult } from "../../classroom/authoring/orders.ts";
import type { CheckView } from "../../classroom/authoring/views.ts";
import { Hunks } from "../_history/comparison.tsx";
import { Notice } from "../_ui/notice.tsx";
import { Card, Heading } from "../_ui/page-parts.tsx";
import { Tag } from "../_ui/tag.tsx";
import { append, itemsAt, manifestOf, textAt } from "./manifest.ts";
import styles from "./studio.module.css";
import type { Editing } from "./use-working-copy.ts";

interface Props extends Editing {
  readonly check: CheckView;
  /** Whether it is of the files as they are now. */
  readonly isCurrent: boolean;
  readonly isPublished: boolean;
  /** What can be done about it. */
  readonly children: ReactNode;
}

export function CheckReport({ check: { state, result }, isCurrent, isPublished, children, ...editing }: Props) {
  const t = useTranslations("authoring.check");
  const count = result ? result.problems.length + result.survivors.length : 0;

  function summary() {
    if (isPublished && isCurrent && result?.passed) return <Notice tone="good">{t("published")}</Notice>;
    if (state !== "done") return <Notice tone="plain">{t(state)}</Notice>;
    if (!isCurrent) return <Notice tone="plain">{t(isPublished ? "published" : "outdated")}</Notice>;
    return <Notice tone={count === 0 ? "good" : "bad"}>{count === 0 ? t("passed") : t("failed", { count })}</Notice>;
  }

  return (
    <section aria-label={t("title")} className={styles.stack}>
      <div className={styles.summary}>
        <div role="status">{summary()}</div>
        {children}
      </div>
      {result && result.problems.length > 0 && (
        <Card>
          <Heading level={3} title={t("problems")} />
          {result.problems.map((problem, i) => (
            <pre key={i} className={styles.problem} lang="en">
              {problem}
            </pre>
          ))}
        </Card>
      )}
      {result && result.survivors.length > 0 && (
        <Card>
          <Heading level={3} title={t("survivors")} lead={t("survivorsLead")} />
          {result.survivors.map((survivor, i) => (
            <Survivor key={i} survivor={survivor} {...editing} />
          ))}
        </Card>
      )}
    </section>
  );
}

function Survivor({ survivor, ...editing }: Editing & { survivor: CheckResult["survivors"][number] }) {
  const t = useTranslations("authoring.check");
  const { line, before, after, name } = survivor;
  const manifest = manifestOf(editing);
  const lines = [...before.map((text) => `-${text}`), ...after.map((text) => `+${text}`)];
  const excused =
    manifest &&
    itemsAt(manifest.document, ["equivalent"]).some(
      (i) => textAt(manifest.document, ["equivalent", i, "line"]) === name,
    );

  function excuse(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const entry = { line: name, reason: String(new FormData(event.currentTarget).get("reason")) };
    manifest?.edit((document) => append(document, "equivalent", entry));
  }

  return (
    <div className={styles.survivor}>
      <Hunks hunks={[{ newStart: line, lines }]} />
      {excused && <Tag tone="good">{t("excused")}</Tag>}
      {manifest && !excused && (
        <details>
          <summary>{t("rightToo")}</summary>
          <form className={styles.line} onSubmit={excuse}>
            <input name="reason" aria-label={t("reason")} placeholder={t("reason")} required />
            <button className="button">{t("excuse")}</button>
          </form>
        </details>
      )}
    </div>
  );
}
