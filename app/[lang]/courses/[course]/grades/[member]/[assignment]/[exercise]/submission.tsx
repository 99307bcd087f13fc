import { useTranslations } from "next-intl";
import type { HandedIn } from "../../../../../../../../classroom/gradebook/work.ts";
import styles from "../../../../../../../_grades/grades.module.css";
import { Moment } from "../../../../../../../_ui/moment.tsx";
import { Card, Heading } from "../../../../../../../_ui/page-parts.tsx";
import { Findings } from "../../../../../../../_verdict/findings.tsx";
import { reportOutOf } from "../../../../../../../_verdict/worth.ts";
import { Source } from "./source.tsx";
import { StatusTag } from "./status-tag.tsx";

/** `worth` is what the assignment gives the exercise. */
export function Submission({ submission, worth, zone }: { submission: HandedIn; worth: number; zone: string }) {
  const t = useTranslations();
  const { id, filename, source, createdAt, state, fault } = submission;
  const report = submission.report && reportOutOf(worth, submission.report);
  return (
    <Card key={id}>
      <Heading level={3} title={filename} lead={<Moment at={createdAt} zone={zone} />}>
        {report?.usesAttempt && t("verdict.points", { score: report.score, maxScore: report.maxScore })}
        <StatusTag state={state} status={report?.status} />
      </Heading>
      <Source filename={filename} source={source} />
      {fault && <p>{t("work.fault")}</p>}
      {report && (
        <div className={styles.stack}>
          <Findings report={report} />
        </div>
      )}
    </Card>
  );
}
