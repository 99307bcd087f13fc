import { getTranslations } from "next-intl/server";
import { Heading } from "../../../../../_ui/page-parts.tsx";
import { courseVisit } from "../../../../../_visit/visit.ts";
import { AssignmentForm } from "../assignment-form.tsx";
import { choicesFor } from "../choices.ts";

export default async function NewAssignmentPage({ params }: { params: Promise<{ course: string }> }) {
  const { course } = await courseVisit(params, "instructor");
  const t = await getTranslations("assignments");
  return (
    <>
      <Heading title={t("new")} />
      <AssignmentForm course={course} choices={await choicesFor(course.id)} />
    </>
  );
}
