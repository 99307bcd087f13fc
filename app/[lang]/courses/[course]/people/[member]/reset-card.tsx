import { getTranslations } from "next-intl/server";
import { mayReset, RESET_HOURS } from "../../../../../../classroom/accounts/reset-links.ts";
import type { Person } from "../../../../../../classroom/courses/people.ts";
import { memberRoute } from "../../../../../_courses/addresses.ts";
import { SecretForm } from "../../../../../_forms/secret-form.tsx";
import { Card, Heading } from "../../../../../_ui/page-parts.tsx";
import { signedInVisit } from "../../../../../_visit/visit.ts";

export async function ResetCard({ person }: { person: Person }) {
  const { classroom, actor } = await signedInVisit();
  const t = await getTranslations();
  const allowed = person.userId !== null && (await mayReset(classroom.database.prisma, actor, person.userId));
  return (
    <Card>
      <Heading title={t("people.reset.title")} lead={t(allowed ? "people.reset.lead" : "refusals.notYoursToReset")} />
      {allowed && (
        <SecretForm
          path={`${memberRoute(person)}/reset-link`}
          action={t("people.reset.action")}
          field="path"
          label={t("people.reset.link")}
          note={t("people.reset.note", { hours: RESET_HOURS })}
        />
      )}
    </Card>
  );
}
