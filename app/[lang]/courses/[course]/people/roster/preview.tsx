import { useTranslations } from "next-intl";
import type { RosterAnswer } from "../../../../../_api/v1/people.ts";
import { Table } from "../../../../../_content/table.tsx";
import { Notice } from "../../../../../_ui/notice.tsx";
import { Tag, type Tone } from "../../../../../_ui/tag.tsx";
import styles from "../people.module.css";

type Row = RosterAnswer["rows"][number];

const FIELDS = ["name", "email", "section", "idNumber", "login", "canvasId"] as const;
const TONES: Partial<Record<Row["outcome"], Tone>> = {
  new: "good",
  updated: "notice",
  same: "plain",
  staff: "plain",
  removed: "plain",
};

const toneOf = ({ outcome }: Row) => TONES[outcome] ?? "bad";

export function Preview({ plan: { rows, absent } }: { plan: RosterAnswer }) {
  const t = useTranslations();
  const fields = FIELDS.filter((field) => rows.some((row) => row[field]));
  const wrong = rows.filter((row) => toneOf(row) === "bad");
  const right = rows.filter((row) => toneOf(row) !== "bad");
  const count = (outcome: Row["outcome"]) => rows.filter((row) => row.outcome === outcome).length;
  return (
    <>
      <p role="status">
        {t("roster.summary", { added: count("new"), updated: count("updated"), same: count("same") })}
      </p>
      {wrong.length > 0 && <Notice tone="bad">{t("roster.skipped", { count: wrong.length })}</Notice>}
      {absent.length > 0 && <Notice>{t("roster.absent", { names: absent.map(({ name }) => name).join(", ") })}</Notice>}
      <Table label={t("roster.preview")} className={styles.preview}>
        <thead>
          <tr>
            <th>{t("roster.line")}</th>
            <th>{t("roster.result")}</th>
            {fields.map((field) => (
              <th key={field}>{t(`people.fields.${field}`)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...wrong, ...right].map((row) => (
            <tr key={row.line}>
              <td>{row.line}</td>
              <td>
                <Tag tone={toneOf(row)}>{t(`roster.outcome.${row.outcome}`)}</Tag>
              </td>
              {fields.map((field) => {
                const before = row.changes.find((change) => change.field === field)?.before;
                return (
                  <td key={field}>
                    {before && <del>{before}</del>} {row[field]}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}
