import { getTranslations } from "next-intl/server";
import { invitationPath } from "../../../../../classroom/accounts/link-paths.ts";
import { invitedSeat } from "../../../../../classroom/courses/invitations.ts";
import { DeadLink } from "../../../../_account/dead-link.tsx";
import { EntryForm } from "../../../../_account/entry-form.tsx";
import { EmailField, NameField, PasswordField } from "../../../../_account/fields.tsx";
import { ProviderButton } from "../../../../_account/provider-button.tsx";
import { courseAddress } from "../../../../_courses/addresses.ts";
import { ApiForm } from "../../../../_forms/api-form.tsx";
import { Link } from "../../../../_ui/link.tsx";
import { Card, Heading, Page } from "../../../../_ui/page-parts.tsx";
import { currentVisit } from "../../../../_visit/visit.ts";

export default async function InvitationPage({ params }: { params: Promise<{ secret: string }> }) {
  const { secret } = await params;
  const { classroom, visitor } = await currentVisit();
  const seat = await invitedSeat(classroom.database.prisma, secret);
  if (!seat) return <DeadLink kind="invitation" />;
  const t = await getTranslations("entry");
  const here = invitationPath(secret);
  const provider = classroom.entrance.providerName;
  return (
    <Page narrow>
      <Heading level={1} title={seat.course.name} lead={t("invitation.lead", { name: seat.name })} />
      {visitor?.account ? (
        <Card>
          <ApiForm
            method="POST"
            path="/join/invitation"
            values={{ secret }}
            next="/courses/{id}"
            action={t("invitation.accept")}
          >
            <p>{t("join.as", { name: visitor.account.name })}</p>
          </ApiForm>
        </Card>
      ) : (
        <Card>
          {provider && (
            <ProviderButton purpose="sign-in" next={here}>
              {t("withProvider", { provider })}
            </ProviderButton>
          )}
          <EntryForm
            path="sign-up/invitation"
            secret={secret}
            next={courseAddress(seat.course)}
            action={t("invitation.signUp")}
          >
            <NameField value={seat.name} />
            <EmailField value={seat.email ?? undefined} help={t("invitation.anyAddress")} />
            <PasswordField isNew />
          </EntryForm>
          <Link href={`/account?from=${encodeURIComponent(here)}`} className="button quiet">
            {t("invitation.haveAccount")}
          </Link>
        </Card>
      )}
    </Page>
  );
}
