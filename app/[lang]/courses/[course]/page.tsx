import { getTranslations } from "next-intl/server";
import { listAssignments } from "../../../../classroom/assignments/views.ts";
import { assignmentAddress, courseAddress } from "../../../_courses/addresses.ts";
import { AssignmentTags } from "../../../_courses/assignment-facts.tsx";
import { Icon } from "../../../_ui/icon.tsx";
import { Link } from "../../../_ui/link.tsx";
import { Moment } from "../../../_ui/moment.tsx";
import { Empty, Heading } from "../../../_ui/page-parts.tsx";
import { courseVisit } from "../../../_visit/visit.ts";
import styles from "../courses.module.css";

export default async function CoursePage({ params }: { params: Promise<{ course: string }> }) {
  const { classroom, actor, course } = await courseVisit(params, "student");
  const t = await getTranslations("assignments");
  const assignments = await listAssignments(classroom, actor, course.id);
  return (
    <>
      <Heading title={t("title")}>
        {course.role === "instructor" && (
          <Link href={`${courseAddress(course)}/assignments/new`} className="button primary">
            <Icon name="plus" /> {t("new")}
          </Link>
        )}
      </Heading>
      {assignments.length === 0 ? (
        <Empty>{t(course.role === "instructor" ? "noneMade" : "noneOpen")}</Empty>
      ) : (
        <ul className={styles.list}>
          {assignments.map((assignment) => {
            const { phase, opensAt, dueAt, exercises, points, earned } = assignment;
            const [event, at] = phase === "scheduled" ? (["opens", opensAt] as const) : (["due", dueAt] as const);
            return (
              <li key={assignment.id}>
                <Link href={assignmentAddress(assignment)}>
                  <strong>{assignment.title}</strong> <AssignmentTags assignment={assignment} />
                  <small>
                    {earned === undefined
                      ? t("exerciseCount", { count: exercises.length })
                      : t("earned", { earned, points })}
                    {at && (
                      <>
                        {` · ${t(event)} `}
                        <Moment at={at} zone={course.timeZone} />
                      </>
                    )}
                  </small>
                </Link>
              </li>
            );
          })}
        </ul>
      )}
    </>
  );
}
