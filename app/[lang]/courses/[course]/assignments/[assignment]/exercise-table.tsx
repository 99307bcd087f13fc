import { useFormatter, useLocale, useTranslations } from "next-intl";
import type { AssignmentView } from "../../../../../../classroom/assignments/views.ts";
import { Table } from "../../../../../_content/table.tsx";
import { assignedAddress } from "../../../../../_courses/addresses.ts";
import { GradeNotes } from "../../../../../_courses/grade-notes.tsx";
import { Points } from "../../../../../_grades/points.tsx";
import { Link } from "../../../../../_ui/link.tsx";
import { Tag } from "../../../../../_ui/tag.tsx";

export function ExerciseTable({ assignment }: { assignment: AssignmentView }) {
  const t = useTranslations("assignments");
  const format = useFormatter();
  const lang = useLocale();
  const { exercises, attemptLimit: limit } = assignment;
  return (
    <Table label={t("exercises")}>
      <thead>
        <tr>
          <th>{t("exercise")}</th>
          <th>{t("points")}</th>
          {assignment.earned !== undefined && <th>{t("attempts")}</th>}
        </tr>
      </thead>
      <tbody>
        {exercises.map(({ id, title, points, grade, private: isPrivate }) => (
          <tr key={id}>
            <td>
              {title ? <Link href={assignedAddress(assignment, id)}>{title[lang]}</Link> : id}{" "}
              {!title && <Tag tone="bad">{t("gone")}</Tag>}
              {!grade && isPrivate && <Tag>{t("private")}</Tag>}
              {grade && <GradeNotes grade={grade} />}
            </td>
            <td>{grade ? <Points points={grade.points} of={points} /> : format.number(points)}</td>
            {grade && <td>{limit ? t("used", { used: grade.attempts, limit }) : grade.attempts}</td>}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
