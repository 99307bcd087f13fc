import { useTranslations } from "next-intl";
import type { AssignmentAddress } from "../../../../../../../classroom/assignments/enrolled.ts";
import type { Group } from "../../../../../../../classroom/insights/wrong-answers.ts";
import { workAddress } from "../../../../../../_grades/addresses.ts";
import shared from "../../../../../../_grades/grades.module.css";
import { Link } from "../../../../../../_ui/link.tsx";
import { Tag } from "../../../../../../_ui/tag.tsx";
import { CounterexampleTables } from "../../../../../../_verdict/counterexample.tsx";
import { DifferencesTable } from "../../../../../../_verdict/differences-table.tsx";
import { ErrorBox } from "../../../../../../_verdict/error-box.tsx";
import { FeedbackList } from "../../../../../../_verdict/feedback-list.tsx";
import styles from "../../insights.module.css";

/** For a mistake that everyone who started has made. */
const LONGEST_METER_REM = 10;

interface Props {
  readonly address: AssignmentAddress & { readonly exercise: string };
  readonly group: Group;
  /** How many students have submitted anything. */
  readonly started: number;
  readonly open: boolean;
}

export function WrongAnswer({ address, group, started, open }: Props) {
  const t = useTranslations("insights");
  const { answer, mistake, feedback, error, differences, counterexample, students } = group;
  const still = students.filter((student) => student.still).length;
  const example = counterexample ? (
    <CounterexampleTables counterexample={counterexample} />
  ) : (
    differences && differences.rows.length > 0 && <DifferencesTable differences={differences} />
  );
  return (
    <article className={`${shared.stack} ${styles.group}`}>
      <h4>
        <span className={styles.meter} style={{ width: `${(LONGEST_METER_REM * students.length) / started}rem` }} />
        {t("affected", { count: students.length })} {answer && <code>{answer}</code>}{" "}
        {mistake && <span className="aside">{t("known", { mistake })}</span>}{" "}
        {still > 0 && <Tag tone="bad">{t("stillHave", { count: still })}</Tag>}
      </h4>
      <FeedbackList feedback={feedback} />
      {error && <ErrorBox error={error} />}
      {example && (
        <details className={shared.fold} open={open}>
          <summary>{t("example")}</summary>
          {example}
        </details>
      )}
      <details className={shared.fold}>
        <summary>{t("who")}</summary>
        <ul className={`${shared.names} ${styles.people}`}>
          {students.map(({ id: member, name, submission, still }) => (
            <li key={member}>
              <Link href={workAddress({ ...address, member }, submission)}>{name}</Link>{" "}
              {still && <Tag tone="bad">{t("still")}</Tag>}
            </li>
          ))}
        </ul>
      </details>
    </article>
  );
}
