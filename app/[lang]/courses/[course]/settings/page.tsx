import { getTranslations } from "next-intl/server";
import { courseAddress } from "../../../../_courses/addresses.ts";
import { ApiForm } from "../../../../_forms/api-form.tsx";
import { Card, Cards, Heading } from "../../../../_ui/page-parts.tsx";
import { courseVisit } from "../../../../_visit/visit.ts";
import { CourseFields } from "../../course-fields.tsx";

export default async function SettingsPage({ params }: { params: Promise<{ course: string }> }) {
  const { course } = await courseVisit(params, "instructor");
  const t = await getTranslations();
  return (
    <Cards>
      <Card>
        <Heading title={t("courses.tabs.settings")} lead={t("courses.zoneChange")} />
        <ApiForm method="PATCH" path={courseAddress(course)} action={t("forms.save")}>
          <CourseFields name={course.name} timeZone={course.timeZone} />
        </ApiForm>
      </Card>
    </Cards>
  );
}
