import { getTranslations } from "next-intl/server";
import { invitationsOf } from "../../../../../../classroom/courses/invitations.ts";
import type { Person } from "../../../../../../classroom/courses/people.ts";
import { isSeatless } from "../../../../../../classroom/courses/seats.ts";
import { memberRoute } from "../../../../../_courses/addresses.ts";
import { ApiForm } from "../../../../../_forms/api-form.tsx";
import { CopyField } from "../../../../../_forms/copy-field.tsx";
import { Field } from "../../../../../_forms/field.tsx";
import { Card, Heading } from "../../../../../_ui/page-parts.tsx";
import { signedInVisit } from "../../../../../_visit/visit.ts";
import { described } from "../described.ts";

/** An open seat's invitation, the way to free a taken one, or the way to give one. */
export async function SeatCard({ person, people }: { person: Person; people: readonly Person[] }) {
  const { classroom, actor } = await signedInVisit();
  const t = await getTranslations("people");
  const path = memberRoute(person);
  const invitation = (await invitationsOf(classroom, actor, person.courseId)).find(({ id }) => id === person.id);
  if (invitation) {
    return (
      <Card>
        <Heading title={t("invitation.title")} lead={t("invitation.lead")} />
        <CopyField label={t("invitation.link")} text={invitation.path} />
        <ApiForm
          method="POST"
          path={`${path}/invitation`}
          action={t("invitation.renew")}
          confirm={t("invitation.sure")}
        />
      </Card>
    );
  }
  if (person.onRoster && person.userId) {
    return (
      <Card>
        <Heading title={t("seat.title")} lead={t("seat.lead")} />
        <ApiForm method="DELETE" path={`${path}/seat`} action={t("seat.free")} confirm={t("seat.sure")} />
      </Card>
    );
  }
  const seats = people.filter(({ standing }) => standing === "invited");
  if (!isSeatless(person) || seats.length === 0) return null;
  return (
    <Card>
      <Heading title={t("seat.title")} lead={t("seat.none")} />
      <ApiForm method="PUT" path={`${path}/seat`} action={t("match.action")}>
        <Field label={t("match.seat")}>
          <select name="seat" required>
            <option value="">{t("match.choose")}</option>
            {seats.map((seat) => (
              <option key={seat.id} value={seat.id}>
                {described(seat)}
              </option>
            ))}
          </select>
        </Field>
      </ApiForm>
    </Card>
  );
}
