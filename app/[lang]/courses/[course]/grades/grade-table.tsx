"use client";

import { useTranslations } from "next-intl";
import { memo, useState } from "react";
import { Table } from "../../../../_content/table.tsx";
import { gradesAddress, studentAddress, workAddress } from "../../../../_grades/addresses.ts";
import shared from "../../../../_grades/grades.module.css";
import { Points } from "../../../../_grades/points.tsx";
import { Link } from "../../../../_ui/link.tsx";
import { Empty } from "../../../../_ui/page-parts.tsx";
import { matches } from "../../../../_ui/search.ts";
import { Tag } from "../../../../_ui/tag.tsx";
import styles from "./gradebook.module.css";
import { hasMark, type Column, type Row, type Sheet } from "./sheet.ts";

/** To one decimal place. */
function meanOf(grades: readonly { readonly points: number | null }[]): number | null {
  const given = grades.flatMap(({ points }) => points ?? []);
  return given.length > 0 ? Math.round((10 * given.reduce((a, b) => a + b)) / given.length) / 10 : null;
}

export function GradeTable({ course, sheet: { points, columns, rows } }: { course: string; sheet: Sheet }) {
  const t = useTranslations("gradebook");
  const [search, setSearch] = useState("");
  const [section, setSection] = useState("");
  const [onlyReview, setOnlyReview] = useState(false);
  const sections = [...new Set(rows.flatMap((row) => row.section ?? []))].sort();
  const toReview = rows.filter((row) => hasMark(row, "review"));
  const shown = (onlyReview ? toReview : rows)
    .filter((row) => !section || row.section === section)
    .filter(({ name, email }) => matches(search, `${name} ${email ?? ""}`));
  return (
    <div className={shared.stack}>
      <div className={shared.line}>
        <input
          type="search"
          aria-label={t("search")}
          placeholder={t("search")}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        {sections.length > 0 && (
          <select aria-label={t("section")} value={section} onChange={(event) => setSection(event.target.value)}>
            <option value="">{t("allSections")}</option>
            {sections.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        )}
        {(toReview.length > 0 || onlyReview) && (
          <label>
            <input type="checkbox" checked={onlyReview} onChange={(event) => setOnlyReview(event.target.checked)} />
            <Tag tone="bad">{t("onlyReview", { count: toReview.length })}</Tag>
          </label>
        )}
        <span role="status" className="aside">
          {t("students", { count: shown.length })}
        </span>
      </div>
      {shown.length === 0 ? (
        <Empty>{t("noMatch")}</Empty>
      ) : (
        <Table label={t("title")} className={styles.sheet}>
          <thead>
            <tr>
              <th scope="col">{t("student")}</th>
              {columns.map(({ title, points, assignment, exercise }) => (
                <th key={exercise ?? assignment} scope="col">
                  {exercise ? title : <Link href={gradesAddress(course, assignment)}>{title}</Link>}
                  <small>{t("worth", { points })}</small>
                </th>
              ))}
              <th scope="col">
                {t("total")}
                <small>{t("worth", { points })}</small>
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <StudentRow key={row.id} course={course} columns={columns} row={row} />
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">{t("mean")}</th>
              {columns.map((_, i) => (
                <td key={i}>
                  <Points points={meanOf(shown.map(({ cells }) => cells[i]))} />
                </td>
              ))}
              <td>
                <Points points={meanOf(shown)} />
              </td>
            </tr>
          </tfoot>
        </Table>
      )}
    </div>
  );
}

const toneByMark = { review: "bad", pending: "plain", override: "plain", late: "notice" } as const;

/** Memoized, so that a keystroke in the search does not draw hundreds of rows again. */
const StudentRow = memo(function StudentRow(props: { course: string; columns: readonly Column[]; row: Row }) {
  const { course, columns, row } = props;
  const t = useTranslations("gradebook");
  const address = studentAddress(course, row.id);
  return (
    <tr>
      <th scope="row">
        <Link href={address}>{row.name}</Link>
        <small>{row.claimed ? row.email : t("unclaimed")}</small>
      </th>
      {columns.map(({ assignment, exercise }, i) => (
        <td key={exercise ?? assignment}>
          <Link
            className={styles.grade}
            href={exercise ? workAddress({ course, member: row.id, assignment, exercise }) : `${address}#${assignment}`}
          >
            {row.cells[i].marks.map((mark) => (
              <Tag key={mark} tone={toneByMark[mark]}>
                {t(`mark.${mark}`)}
              </Tag>
            ))}{" "}
            <Points points={row.cells[i].points} />
          </Link>
        </td>
      ))}
      <td>
        <Points points={row.points} />
      </td>
    </tr>
  );
});
