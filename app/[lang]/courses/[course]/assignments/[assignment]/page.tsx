import { getTranslations } from "next-intl/server";
import { readAssignment } from "../../../../../../classroom/assignments/views.ts";
import { assignmentAddress, courseAddress } from "../../../../../_courses/addresses.ts";
import { AssignmentFacts, AssignmentTags } from "../../../../../_courses/assignment-facts.tsx";
import { Icon } from "../../../../../_ui/icon.tsx";
import { Link } from "../../../../../_ui/link.tsx";
import { Notice } from "../../../../../_ui/notice.tsx";
import { Card, Heading } from "../../../../../_ui/page-parts.tsx";
import { orNotFound } from "../../../../../_visit/or-not-found.ts";
import { courseVisit } from "../../../../../_visit/visit.ts";
import { ExerciseTable } from "./exercise-table.tsx";
import { Extensions } from "./extensions.tsx";

export default async function AssignmentPage({ params }: { params: Promise<{ course: string; assignment: string }> }) {
  const { classroom, actor, course } = await courseVisit(params, "student");
  const assignment = await orNotFound(readAssignment(classroom, actor, await params));
  const t = await getTranslations("assignments");
  const { earned, points } = assignment;
  return (
    <>
      <Card>
        <Heading
          title={
            <>
              {assignment.title} <AssignmentTags assignment={assignment} />
            </>
          }
          lead={earned !== undefined && t("earned", { earned, points })}
        >
          <Link href={courseAddress(course)} className="button quiet">
            <Icon name="previous" /> {t("title")}
          </Link>
          {course.role === "instructor" && (
            <Link href={`${assignmentAddress(assignment)}/edit`} className="button">
              <Icon name="edit" /> {t("edit")}
            </Link>
          )}
        </Heading>
        <AssignmentFacts assignment={assignment} zone={course.timeZone} />
        {assignment.exam && <Notice>{t("examRules")}</Notice>}
        <ExerciseTable assignment={assignment} />
      </Card>
      {course.role !== "student" && <Extensions assignment={assignment} zone={course.timeZone} />}
    </>
  );
}
