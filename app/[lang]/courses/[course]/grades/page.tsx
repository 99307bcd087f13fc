import { getTranslations } from "next-intl/server";
import { assignmentsOf } from "../../../../../classroom/assignments/enrolled.ts";
import { readGradebook } from "../../../../../classroom/gradebook/gradebook.ts";
import { awaitingRegrade } from "../../../../../classroom/regrades/preview.ts";
import { gradesAddress, logAddress, regradeAddress, studentAddress } from "../../../../_grades/addresses.ts";
import { AssignmentLinks } from "../../../../_grades/assignment-links.tsx";
import styles from "../../../../_grades/grades.module.css";
import { Link } from "../../../../_ui/link.tsx";
import { Notice } from "../../../../_ui/notice.tsx";
import { Empty, Heading } from "../../../../_ui/page-parts.tsx";
import { orNotFound } from "../../../../_visit/or-not-found.ts";
import { assignmentAskedFor, type SearchParams } from "../../../../_visit/query.ts";
import { courseVisit } from "../../../../_visit/visit.ts";
import { ExportCard } from "./export-card.tsx";
import { GradeTable } from "./grade-table.tsx";
import { sheetOf } from "./sheet.ts";

interface Props {
  readonly params: Promise<{ course: string }>;
  readonly searchParams: SearchParams;
}

export default async function GradesPage({ params, searchParams }: Props) {
  const { classroom, actor, member, course, lang } = await courseVisit(params, "assistant");
  const t = await getTranslations("gradebook");
  const assignment = await assignmentAskedFor(searchParams);
  const gradebook = await orNotFound(readGradebook(classroom, actor, { course: course.id, assignment }));
  const assignments = (await assignmentsOf(classroom, member)).map((each) => each.assignment);
  const mayRegrade = course.role === "instructor" && assignments.length > 0;
  const shown = assignments.filter(({ id }) => assignment === undefined || id === assignment);
  const waiting = mayRegrade ? await awaitingRegrade(classroom, shown) : [];
  const sheet = sheetOf(gradebook, assignment !== undefined, lang);
  const isEmpty = assignments.length === 0 || sheet.rows.length === 0;
  const removed = gradebook.students.filter((student) => student.removed);
  return (
    <>
      <Heading title={t("title")}>
        {!isEmpty && (
          <a href="#export" className="button">
            {t("export.title")}
          </a>
        )}
        <Link href={logAddress(course.id, { assignment })} className="button">
          {t("log")}
        </Link>
        {mayRegrade && (
          <Link href={regradeAddress(course.id, assignment ?? waiting.at(0)?.id)} className="button">
            {t("regrade")}
          </Link>
        )}
      </Heading>
      {waiting.length > 0 && (
        <Notice>
          {t("awaitingRegrade")}
          <ul className={styles.names}>
            {waiting.map(({ id, title }) => (
              <li key={id}>
                <Link href={regradeAddress(course.id, id)}>{t("regradeOne", { title })}</Link>
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {assignments.length > 0 && (
        <AssignmentLinks
          assignments={[{ title: t("all") }, ...assignments]}
          current={assignment}
          addressOf={(id) => gradesAddress(course.id, id)}
        />
      )}
      {isEmpty ? (
        <Empty>{t(assignments.length === 0 ? "noAssignments" : "noStudents")}</Empty>
      ) : (
        <>
          <GradeTable key={assignment} course={course.id} sheet={sheet} />
          <ExportCard course={course.id} assignment={assignment} sheet={sheet} />
        </>
      )}
      {removed.length > 0 && (
        <details className={styles.fold}>
          <summary>{t("removedStudents", { count: removed.length })}</summary>
          <ul className={styles.names}>
            {removed.map(({ id, name }) => (
              <li key={id}>
                <Link href={studentAddress(course.id, id)}>{name}</Link>
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}
