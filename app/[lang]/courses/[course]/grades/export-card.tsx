import { useTranslations } from "next-intl";
import { EXPORT_FORMATS } from "../../../../../classroom/gradebook/exports.ts";
import { withQuery } from "../../../../_grades/addresses.ts";
import styles from "../../../../_grades/grades.module.css";
import { Icon } from "../../../../_ui/icon.tsx";
import { Notice } from "../../../../_ui/notice.tsx";
import { Card, Heading } from "../../../../_ui/page-parts.tsx";
import { hasMark, type Sheet } from "./sheet.ts";

export function ExportCard({ course, assignment, sheet }: { course: string; assignment?: string; sheet: Sheet }) {
  const t = useTranslations("gradebook.export");
  const unsettled = sheet.rows.filter((row) => hasMark(row, "review") || hasMark(row, "pending")).length;
  const path = `/api/v1/courses/${course}/gradebook/export`;
  return (
    <Card>
      <Heading level={3} title={t("title")} lead={t(assignment ? "ofAssignment" : "ofCourse")} />
      {unsettled > 0 && <Notice>{t("unsettled", { count: unsettled })}</Notice>}
      <div id="export" className={styles.line}>
        {EXPORT_FORMATS.map((format) => (
          <a key={format} href={withQuery(path, { format, assignment })} download className="button">
            <Icon name="download" /> {t(`format.${format}`)}
          </a>
        ))}
      </div>
    </Card>
  );
}
