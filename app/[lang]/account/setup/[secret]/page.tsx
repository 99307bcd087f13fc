import { getTranslations } from "next-intl/server";
import { isSetupLink } from "../../../../../classroom/accounts/first-instructor.ts";
import { DeadLink } from "../../../../_account/dead-link.tsx";
import { EntryForm } from "../../../../_account/entry-form.tsx";
import { EmailField, NameField, PasswordField } from "../../../../_account/fields.tsx";
import { Card, Heading, Page } from "../../../../_ui/page-parts.tsx";
import { currentVisit } from "../../../../_visit/visit.ts";

export default async function SetupPage({ params }: { params: Promise<{ secret: string }> }) {
  const { secret } = await params;
  const { classroom, visitor } = await currentVisit();
  if (!(await isSetupLink(classroom, secret))) return <DeadLink kind="setup" />;
  const t = await getTranslations("entry.setup");
  return (
    <Page narrow>
      <Heading level={1} title={t("title")} lead={t("lead")} />
      <Card>
        <EntryForm path="sign-up/first-instructor" secret={secret} next="/courses" action={t("action")}>
          <NameField value={visitor?.account?.name} />
          <EmailField value={visitor?.account?.email} />
          <PasswordField isNew />
        </EntryForm>
      </Card>
    </Page>
  );
}
