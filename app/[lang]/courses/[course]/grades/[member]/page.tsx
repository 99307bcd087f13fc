import { getTranslations } from "next-intl/server";
import { readGradebook } from "../../../../../../classroom/gradebook/gradebook.ts";
import { Table } from "../../../../../_content/table.tsx";
import { GradeNotes } from "../../../../../_courses/grade-notes.tsx";
import { gradesAddress, logAddress, workAddress } from "../../../../../_grades/addresses.ts";
import shared from "../../../../../_grades/grades.module.css";
import { Points } from "../../../../../_grades/points.tsx";
import { BackLink } from "../../../../../_ui/back-link.tsx";
import { Link } from "../../../../../_ui/link.tsx";
import { Notice } from "../../../../../_ui/notice.tsx";
import { Empty, Heading } from "../../../../../_ui/page-parts.tsx";
import { orNotFound } from "../../../../../_visit/or-not-found.ts";
import { courseVisit } from "../../../../../_visit/visit.ts";
import styles from "../gradebook.module.css";

export default async function StudentPage({ params }: { params: Promise<{ course: string; member: string }> }) {
  const { classroom, actor, lang } = await courseVisit(params, "assistant");
  const t = await getTranslations("gradebook");
  const { course, member } = await params;
  const { points, assignments, students } = await orNotFound(readGradebook(classroom, actor, { course, member }));
  const [student] = students;
  const facts = [
    student.email,
    student.section,
    student.idNumber,
    t("earned", { earned: student.points ?? 0, points }),
  ];
  return (
    <>
      <Heading title={student.name} lead={facts.filter(Boolean).join(" · ")}>
        <BackLink href={gradesAddress(course)}>{t("title")}</BackLink>
        <Link href={logAddress(course, { member })} className="button">
          {t("log")}
        </Link>
      </Heading>
      {student.removed && <Notice>{t("removedNote")}</Notice>}
      {!student.claimed && <Notice>{t("unclaimedNote")}</Notice>}
      {assignments.length === 0 && <Empty>{t("noAssignments")}</Empty>}
      {assignments.map(({ id: assignment, title, points, exercises }, i) => (
        <section key={assignment} id={assignment} className={`${shared.stack} ${styles.assignment}`}>
          <Heading level={3} title={title}>
            <strong>
              <Points points={student.assignments[i].points} of={points} />
            </strong>
          </Heading>
          <Table label={title}>
            <thead>
              <tr>
                <th>{t("exercise")}</th>
                <th>{t("attempts")}</th>
                <th>{t("points")}</th>
              </tr>
            </thead>
            <tbody>
              {exercises.map(({ id: exercise, title, points }, j) => {
                const { grade } = student.assignments[i].exercises[j];
                return (
                  <tr key={exercise}>
                    <td>
                      <Link href={workAddress({ course, member, assignment, exercise })}>
                        {title?.[lang] ?? exercise}
                      </Link>{" "}
                      <GradeNotes grade={grade} />
                    </td>
                    <td>{grade.attempts}</td>
                    <td>
                      <Points points={grade.points} of={points} />
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </Table>
        </section>
      ))}
    </>
  );
}
