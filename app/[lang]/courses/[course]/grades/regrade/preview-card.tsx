import { useLocale, useTranslations } from "next-intl";
import type { AssignmentAddress } from "../../../../../../classroom/assignments/enrolled.ts";
import type { Preview, ProposedChange, RegradeView } from "../../../../../../classroom/regrades/preview.ts";
import { Table } from "../../../../../_content/table.tsx";
import { ApiForm } from "../../../../../_forms/api-form.tsx";
import { gradesAddress, regradeRoute, workAddress } from "../../../../../_grades/addresses.ts";
import { Change } from "../../../../../_grades/change.tsx";
import styles from "../../../../../_grades/grades.module.css";
import { Link } from "../../../../../_ui/link.tsx";
import { Notice } from "../../../../../_ui/notice.tsx";
import { Card, Heading } from "../../../../../_ui/page-parts.tsx";
import { Tag } from "../../../../../_ui/tag.tsx";
import { Progress } from "./progress.tsx";

interface Props {
  readonly address: AssignmentAddress;
  readonly exercises: RegradeView["exercises"];
  readonly preview: Preview;
}

/** Having no grade counts as lower than a zero. */
const isLower = ({ before, after }: Pick<ProposedChange, "before" | "after">) => (after ?? -1) < (before ?? -1);

export function PreviewCard(props: Props) {
  const { address, preview } = props;
  const { id, state, total, done, failed, changes } = preview;
  const t = useTranslations("regrade");
  const refusals = useTranslations("refusals");
  const route = regradeRoute(address);
  const moves = changes.filter(({ override }) => override === null);
  const down = moves.filter(isLower).length;
  return (
    <Card>
      <Heading level={3} title={t("preview")} lead={t("untouched")} />
      <div role="status">
        {state === "outdated" && <Notice>{refusals("previewOutdated")}</Notice>}
        {state === "ready" &&
          t("summary", { graded: total - failed, count: moves.length, up: moves.length - down, down })}
      </div>
      {state === "grading" && <Progress route={route} preview={{ id, done, total }} />}
      {state === "ready" && failed > 0 && <Notice>{t("failed", { count: failed })}</Notice>}
      {changes.length > 0 && <ChangeList {...props} />}
      <div className={styles.line}>
        {state === "ready" && (
          <ApiForm
            method="POST"
            path={`${route}/apply`}
            values={{ preview: id }}
            next={gradesAddress(address.course, address.assignment)}
            action={t("apply")}
            primary
          />
        )}
        <ApiForm method="DELETE" path={route} action={t("discard")} />
      </div>
    </Card>
  );
}

function ChangeList({ address, exercises, preview }: Props) {
  const t = useTranslations("regrade");
  const lang = useLocale();
  return (
    <Table label={t("changes")} className={styles.records}>
      <thead>
        <tr>
          <th>{t("student")}</th>
          <th>{t("exercise")}</th>
          <th>{t("points")}</th>
        </tr>
      </thead>
      <tbody>
        {preview.changes.map(({ member, exercise, before, after, override }) => (
          <tr key={member.id + exercise}>
            <td>
              <Link href={workAddress({ ...address, member: member.id, exercise })}>{member.name}</Link>
            </td>
            <td>{exercises.find(({ id }) => id === exercise)?.title?.[lang] ?? exercise}</td>
            <td>
              <Change before={before} after={after} />{" "}
              {override !== null && <small>{t("kept", { points: override })}</small>}
              {override === null && isLower({ before, after }) && <Tag tone="bad">{t("lower")}</Tag>}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
