import { useTranslations } from "next-intl";
import type { Standing } from "../../../../../../../classroom/insights/standings.ts";
import styles from "../../insights.module.css";

/** It also counts those who took more attempts. */
const LAST_BAR = 6;
/** Of its cell, in percent. The rest is for the number. */
const LONGEST_BAR = 80;

/** A table whose cells hold bars, so that a screen reader gets the same numbers. */
export function AttemptsChart({ students }: { students: readonly Standing[] }) {
  const t = useTranslations("insights");
  const taken = students.filter(({ stage }) => stage === "solved").map(({ attempts }) => Math.min(attempts, LAST_BAR));
  const counts = Array.from({ length: Math.max(...taken) }, (_, i) => taken.filter((each) => each === i + 1).length);
  return (
    <table className={styles.histogram} aria-label={t("attemptsToSolve")}>
      <tbody>
        {counts.map((count, i) => (
          <tr key={i}>
            <th scope="row">{t(i + 1 < LAST_BAR ? "inAttempts" : "orMore", { count: i + 1 })}</th>
            <td>
              <span className={styles.meter} style={{ width: `${(LONGEST_BAR * count) / Math.max(...counts)}%` }} />{" "}
              <span aria-hidden>{count}</span>
              <span className="unseen">{t("affected", { count })}</span>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
