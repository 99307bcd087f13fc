import { getTranslations } from "next-intl/server";
import { findResetLink } from "../../../../../classroom/accounts/reset-links.ts";
import { DeadLink } from "../../../../_account/dead-link.tsx";
import { EntryForm } from "../../../../_account/entry-form.tsx";
import { PasswordField } from "../../../../_account/fields.tsx";
import { Card, Heading, Page } from "../../../../_ui/page-parts.tsx";
import { currentVisit } from "../../../../_visit/visit.ts";

export default async function ResetPage({ params }: { params: Promise<{ secret: string }> }) {
  const { secret } = await params;
  const link = await findResetLink((await currentVisit()).classroom.database.prisma, secret);
  if (!link) return <DeadLink kind="reset" />;
  const t = await getTranslations("entry.reset");
  return (
    <Page narrow>
      <Heading level={1} title={t("title")} lead={t("lead", { email: link.user.email })} />
      <Card>
        <EntryForm path="reset-password" secret={secret} next="/courses" action={t("action")}>
          {/* For password managers. */}
          <input autoComplete="username" value={link.user.email} readOnly hidden />
          <PasswordField isNew />
        </EntryForm>
      </Card>
    </Page>
  );
}
