import { useLocale, useTranslations } from "next-intl";
import type { CourseView } from "../../../../../classroom/courses/courses.ts";
import type { GradeChanges } from "../../../../../classroom/gradebook/changes.ts";
import { Table } from "../../../../_content/table.tsx";
import { studentAddress } from "../../../../_grades/addresses.ts";
import { Change } from "../../../../_grades/change.tsx";
import styles from "../../../../_grades/grades.module.css";
import { Link } from "../../../../_ui/link.tsx";
import { Moment } from "../../../../_ui/moment.tsx";

interface Props {
  readonly course: CourseView;
  readonly changes: GradeChanges["changes"];
  /** All are of one student in one exercise, which need no column. */
  readonly ofOneGrade?: boolean;
}

export function ChangeTable({ course, changes, ofOneGrade }: Props) {
  const t = useTranslations("gradeLog");
  const lang = useLocale();
  return (
    <Table label={t("title")} className={styles.records}>
      <thead>
        <tr>
          <th>{t("time")}</th>
          {!ofOneGrade && <th>{t("student")}</th>}
          {!ofOneGrade && <th>{t("exercise")}</th>}
          <th>{t("points")}</th>
          <th>{t("cause")}</th>
        </tr>
      </thead>
      <tbody>
        {changes.map(({ id, createdAt, member, assignment, exercise, before, after, cause, comment, author }) => (
          <tr key={id}>
            <td>
              <Moment at={createdAt} zone={course.timeZone} />
            </td>
            {!ofOneGrade && (
              <>
                <td>
                  <Link href={`${studentAddress(course.id, member.id)}#${assignment.id}`}>{member.name}</Link>
                </td>
                <td>
                  {exercise.title?.[lang] ?? exercise.id} <small>{assignment.title}</small>
                </td>
              </>
            )}
            <td>
              <Change before={before} after={after} />
            </td>
            <td>
              {cause === "override" && comment === null ? t("takenBack") : t(`causes.${cause}`)}
              {author && ` · ${author.name}`}
              {comment && <small>{comment}</small>}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
