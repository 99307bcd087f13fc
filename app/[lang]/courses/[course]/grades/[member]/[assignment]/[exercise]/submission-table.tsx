import { useTranslations } from "next-intl";
import type { WorkAddress } from "../../../../../../../../classroom/gradebook/work.ts";
import type { Grade, Work } from "../../../../../../../../classroom/grades/derive.ts";
import { Table } from "../../../../../../../_content/table.tsx";
import { workAddress } from "../../../../../../../_grades/addresses.ts";
import styles from "../../../../../../../_grades/grades.module.css";
import { Link } from "../../../../../../../_ui/link.tsx";
import { Moment } from "../../../../../../../_ui/moment.tsx";
import { StatusTag } from "./status-tag.tsx";

interface Props {
  readonly address: WorkAddress;
  readonly submissions: readonly Work[];
  readonly grade: Grade;
  readonly shown?: string;
  readonly zone: string;
}

export function SubmissionTable({ address, submissions, grade, shown, zone }: Props) {
  const t = useTranslations("work");
  return (
    <Table label={t("submissions")} className={styles.records}>
      <thead>
        <tr>
          <th>{t("submission")}</th>
          <th>{t("verdict")}</th>
        </tr>
      </thead>
      <tbody>
        {submissions.map(({ id, createdAt, state, verdict }) => (
          <tr key={id}>
            <td>
              <Link href={workAddress(address, id)} aria-current={id === shown} scroll={false}>
                <Moment at={createdAt} zone={zone} />
              </Link>
              {id === grade.counted?.submission && !grade.override && <small>{t("counts")}</small>}
            </td>
            <td>
              <StatusTag state={state} status={verdict?.status} />
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
