import { getTranslations } from "next-intl/server";
import { notFound } from "next/navigation";
import { z } from "zod";
import { readGradeChanges } from "../../../../../../../../classroom/gradebook/changes.ts";
import { readGradebook } from "../../../../../../../../classroom/gradebook/gradebook.ts";
import { readHandedIn, submissionsIn, type WorkAddress } from "../../../../../../../../classroom/gradebook/work.ts";
import { isUngraded } from "../../../../../../../../classroom/grades/derive.ts";
import { GradeNotes } from "../../../../../../../_courses/grade-notes.tsx";
import { gradesAddress, studentAddress } from "../../../../../../../_grades/addresses.ts";
import shared from "../../../../../../../_grades/grades.module.css";
import { Points } from "../../../../../../../_grades/points.tsx";
import { BackLink } from "../../../../../../../_ui/back-link.tsx";
import { Link } from "../../../../../../../_ui/link.tsx";
import { Notice } from "../../../../../../../_ui/notice.tsx";
import { Card, Empty, Heading } from "../../../../../../../_ui/page-parts.tsx";
import { orNotFound } from "../../../../../../../_visit/or-not-found.ts";
import { queryOf, type SearchParams } from "../../../../../../../_visit/query.ts";
import { courseVisit } from "../../../../../../../_visit/visit.ts";
import { ChangeTable } from "../../../change-table.tsx";
import styles from "../../../gradebook.module.css";
import { OverrideForm } from "./override-form.tsx";
import { SubmissionTable } from "./submission-table.tsx";
import { Submission } from "./submission.tsx";

interface Props {
  readonly params: Promise<WorkAddress>;
  readonly searchParams: SearchParams;
}

export default async function WorkPage({ params, searchParams }: Props) {
  const { classroom, actor, course, lang } = await courseVisit(params, "assistant");
  const t = await getTranslations("work");
  const address = await params;
  const query = await queryOf(searchParams, z.object({ submission: z.string().optional() }));
  const submissions = await orNotFound(submissionsIn(classroom, actor, address));
  const gradebook = await orNotFound(readGradebook(classroom, actor, address));
  const [assignment] = gradebook.assignments;
  const [student] = gradebook.students;
  const position = assignment.exercises.findIndex(({ id }) => id === address.exercise);
  const exercise = assignment.exercises[position];
  const { grade } = student.assignments[0].exercises[position];
  const { changes } = await readGradeChanges(classroom, actor, course.id, address);

  const toReview = submissions.find(isUngraded);
  const likeliest = (grade.needsReview ? toReview?.id : grade.counted?.submission) ?? submissions.at(0)?.id;
  const submission = query.submission ?? likeliest;
  if (submission && !submissions.some(({ id }) => id === submission)) notFound();
  const shown = submission && (await readHandedIn(classroom, actor, { course: course.id, submission }, lang));
  return (
    <>
      <Heading
        title={exercise.title?.[lang] ?? exercise.id}
        lead={<Link href={studentAddress(course.id, student.id)}>{student.name}</Link>}
      >
        <BackLink href={gradesAddress(course.id, assignment.id)}>{assignment.title}</BackLink>
      </Heading>
      {grade.needsReview && <Notice>{t("review")}</Notice>}
      <div className={styles.work}>
        <Card>
          <Heading level={3} title={t("grade")}>
            <strong>
              <Points points={grade.points} of={exercise.points} />
            </strong>
          </Heading>
          <div className="aside">
            <GradeNotes grade={grade} />
          </div>
          {submissions.length > 0 && (
            <SubmissionTable
              address={address}
              submissions={submissions}
              grade={grade}
              shown={submission}
              zone={course.timeZone}
            />
          )}
          <OverrideForm address={address} grade={grade} worth={exercise.points} />
        </Card>
        {shown ? (
          <Submission submission={shown} worth={exercise.points} zone={course.timeZone} />
        ) : (
          <Empty>{t("none")}</Empty>
        )}
      </div>
      {changes.length > 0 && (
        <section className={shared.stack}>
          <Heading level={3} title={t("changes")} />
          <ChangeTable course={course} changes={changes} ofOneGrade />
        </section>
      )}
    </>
  );
}
