import { getTranslations } from "next-intl/server";
import type { Holder } from "../../../classroom/accounts/users.ts";
import { NameField, PasswordField } from "../../_account/fields.tsx";
import { ProviderButton } from "../../_account/provider-button.tsx";
import { ApiForm } from "../../_forms/api-form.tsx";
import { Icon } from "../../_ui/icon.tsx";
import { Card, Heading } from "../../_ui/page-parts.tsx";
import { currentVisit } from "../../_visit/visit.ts";
import { DeleteAccount } from "./delete-account.tsx";
import { Tokens } from "./tokens.tsx";

export async function Settings({ account }: { account: Holder }) {
  const provider = (await currentVisit()).classroom.entrance.providerName;
  const t = await getTranslations("settings");
  return (
    <>
      <Card>
        <Heading title={t("name.title")} lead={t("name.lead")} />
        <ApiForm method="PATCH" path="/account" action={t("name.action")}>
          <NameField value={account.name} />
        </ApiForm>
      </Card>
      {account.hasPassword && (
        <Card>
          <Heading title={t("password.title")} lead={t("password.lead")} />
          <ApiForm method="POST" path="/api/auth/change-password" action={t("password.action")}>
            <PasswordField name="currentPassword" label={t("password.current")} />
            <PasswordField name="newPassword" label={t("password.new")} isNew />
          </ApiForm>
        </Card>
      )}
      {provider && (
        <Card>
          <Heading title={provider} lead={t(account.hasProvider ? "provider.linked" : "provider.lead", { provider })} />
          {!account.hasProvider && (
            <ProviderButton purpose="link" next="/account">
              {t("provider.action", { provider })}
            </ProviderButton>
          )}
        </Card>
      )}
      <Tokens account={account} />
      <Card>
        <Heading title={t("data.title")} lead={t("data.lead")} />
        <div>
          <a href="/api/v1/account/data" className="button" download>
            <Icon name="download" /> {t("data.action")}
          </a>
        </div>
      </Card>
      <Card>
        <Heading title={t("deletion.title")} lead={t("deletion.lead")} />
        <DeleteAccount accountId={account.id} hasPassword={account.hasPassword} />
      </Card>
    </>
  );
}
