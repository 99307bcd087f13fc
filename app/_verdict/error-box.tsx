import { useTranslations } from "next-intl";
import type { ReportError } from "../../grader/reports/report.ts";
import { Message } from "../_content/message.tsx";
import styles from "./verdict.module.css";

/** Spark's or Python's own words, which a student will meet again on a cluster, and ours on what to do. */
export function ErrorBox({ error, onLine }: { error: ReportError; onLine?: (line: number) => void }) {
  const t = useTranslations("verdict");
  const { type, message, line, cell, explanation } = error;
  const place = () => {
    if (!line) return null;
    if (cell) return <span>{t("cellLine", { cell, line })}</span>;
    if (!onLine) return <span>{t("line", { line })}</span>;
    return <button onClick={() => onLine(line)}>{t("goToLine", { line })}</button>;
  };
  return (
    <div className={styles.error}>
      <div>
        <strong>{type}</strong>
        {place()}
      </div>
      <pre>{message}</pre>
      {explanation && <Message text={explanation.message} />}
    </div>
  );
}
