import { getTranslations } from "next-intl/server";
import { courseAddress } from "../../../../../_courses/addresses.ts";
import { Card, Heading } from "../../../../../_ui/page-parts.tsx";
import { courseVisit } from "../../../../../_visit/visit.ts";
import { RosterImport } from "./roster-import.tsx";

export default async function RosterPage({ params }: { params: Promise<{ course: string }> }) {
  const { course } = await courseVisit(params, "instructor");
  const t = await getTranslations("roster");
  return (
    <Card>
      <Heading title={t("import")} lead={t("how")} />
      <RosterImport address={courseAddress(course)} />
    </Card>
  );
}
