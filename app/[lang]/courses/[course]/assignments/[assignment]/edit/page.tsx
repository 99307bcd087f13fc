import { getTranslations } from "next-intl/server";
import { readAssignment } from "../../../../../../../classroom/assignments/views.ts";
import { localTimeOf } from "../../../../../../../classroom/courses/times.ts";
import { assignmentAddress, courseAddress } from "../../../../../../_courses/addresses.ts";
import { ApiForm } from "../../../../../../_forms/api-form.tsx";
import { Heading } from "../../../../../../_ui/page-parts.tsx";
import { orNotFound } from "../../../../../../_visit/or-not-found.ts";
import { courseVisit } from "../../../../../../_visit/visit.ts";
import { AssignmentForm } from "../../assignment-form.tsx";
import { choicesFor } from "../../choices.ts";

export default async function EditAssignmentPage({
  params,
}: {
  params: Promise<{ course: string; assignment: string }>;
}) {
  const { classroom, actor, course } = await courseVisit(params, "instructor");
  const assignment = await orNotFound(readAssignment(classroom, actor, await params));
  const t = await getTranslations("assignments");
  const local = (time: Date | null) => (time ? localTimeOf(time, course.timeZone) : undefined);
  const times = {
    opensAt: local(assignment.opensAt),
    dueAt: local(assignment.dueAt),
    closesAt: local(assignment.closesAt),
  };
  return (
    <>
      <Heading title={assignment.title} lead={t("form.gradesFollow")}>
        <ApiForm
          method="DELETE"
          path={assignmentAddress(assignment)}
          next={courseAddress(course)}
          action={t("delete")}
          confirm={t("confirmDelete", { title: assignment.title })}
        />
      </Heading>
      <AssignmentForm course={course} choices={await choicesFor(course.id)} assignment={assignment} times={times} />
    </>
  );
}
