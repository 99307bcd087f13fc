import { useTranslations } from "next-intl";
import { COURSE_ROLES } from "../../../../../../classroom/courses/members.ts";
import type { Person } from "../../../../../../classroom/courses/people.ts";
import { memberRoute } from "../../../../../_courses/addresses.ts";
import { ApiForm } from "../../../../../_forms/api-form.tsx";
import { Field } from "../../../../../_forms/field.tsx";
import { Card, Heading } from "../../../../../_ui/page-parts.tsx";

export function MembershipCard({ person, isReader }: { person: Person; isReader: boolean }) {
  const t = useTranslations();
  // Whoever changes their own place may lose the right to this page.
  const change = { method: "PATCH", path: memberRoute(person), next: isReader ? "/courses" : undefined } as const;
  const removed = person.standing === "removed";
  return (
    <Card>
      <Heading title={t("people.place.title")} lead={t("people.place.lead")} />
      {person.standing === "joined" && (
        <ApiForm {...change} action={t("people.place.changeRole")}>
          <Field label={t("people.place.role")} help={t("people.place.roles")}>
            <select name="role" defaultValue={person.role}>
              {COURSE_ROLES.map((role) => (
                <option key={role} value={role}>
                  {t(`courses.role.${role}`)}
                </option>
              ))}
            </select>
          </Field>
        </ApiForm>
      )}
      <ApiForm
        {...change}
        values={{ removed: !removed }}
        action={t(removed ? "people.place.bringBack" : "people.place.remove")}
        confirm={removed ? undefined : t("people.place.sure", { name: person.name })}
      />
    </Card>
  );
}
