import { getTranslations } from "next-intl/server";
import { assignmentsOf } from "../../../../../../classroom/assignments/enrolled.ts";
import { studentIn, studentsOf } from "../../../../../../classroom/courses/members.ts";
import { causeSchema, changeFilterSchema, readGradeChanges } from "../../../../../../classroom/gradebook/changes.ts";
import { gradesAddress, logAddress } from "../../../../../_grades/addresses.ts";
import styles from "../../../../../_grades/grades.module.css";
import { BackLink } from "../../../../../_ui/back-link.tsx";
import { Link } from "../../../../../_ui/link.tsx";
import { Empty, Heading } from "../../../../../_ui/page-parts.tsx";
import { orNotFound } from "../../../../../_visit/or-not-found.ts";
import { queryOf, type SearchParams } from "../../../../../_visit/query.ts";
import { courseVisit } from "../../../../../_visit/visit.ts";
import { ChangeTable } from "../change-table.tsx";

interface Props {
  readonly params: Promise<{ course: string }>;
  readonly searchParams: SearchParams;
}

export default async function GradeLogPage({ params, searchParams }: Props) {
  const { classroom, actor, member, course } = await courseVisit(params, "assistant");
  const t = await getTranslations("gradeLog");
  const gradebook = await getTranslations("gradebook");
  const filter = await queryOf(searchParams, changeFilterSchema);
  const { changes, next } = await readGradeChanges(classroom, actor, course.id, filter);
  const assignments = await assignmentsOf(classroom, member);
  const students = await studentsOf(classroom, actor, course.id);
  const chosen = filter.member && (await orNotFound(studentIn(classroom, course.id, filter.member)));
  if (chosen && chosen.removedAt) students.push(chosen);
  const options = {
    assignment: assignments.map(({ assignment: { id, title } }) => [id, title]),
    member: students.map(({ id, name }) => [id, name]),
    cause: causeSchema.options.map((cause) => [cause, t(`causes.${cause}`)]),
  };
  return (
    <>
      <Heading title={t("title")} lead={t("lead")}>
        <BackLink href={gradesAddress(course.id, filter.assignment)}>{gradebook("title")}</BackLink>
      </Heading>
      <form className={styles.line}>
        {(["assignment", "member", "cause"] as const).map((name) => (
          <select key={name} name={name} aria-label={t(`filter.${name}`)} defaultValue={filter[name]}>
            <option value="">{t(`any.${name}`)}</option>
            {options[name].map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </select>
        ))}
        <button className="button">{t("show")}</button>
      </form>
      {changes.length > 0 ? <ChangeTable course={course} changes={changes} /> : <Empty>{t("none")}</Empty>}
      {next !== null && (
        <div>
          <Link href={logAddress(course.id, { ...filter, before: next })} className="button">
            {t("older")}
          </Link>
        </div>
      )}
    </>
  );
}
