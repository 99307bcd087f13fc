import { getTranslations } from "next-intl/server";
import { tokensOf } from "../../../classroom/accounts/tokens.ts";
import type { Actor } from "../../../classroom/accounts/users.ts";
import { Table } from "../../_content/table.tsx";
import { ApiForm } from "../../_forms/api-form.tsx";
import { Field } from "../../_forms/field.tsx";
import { SecretForm } from "../../_forms/secret-form.tsx";
import { Moment } from "../../_ui/moment.tsx";
import { Card, Heading } from "../../_ui/page-parts.tsx";
import { currentVisit } from "../../_visit/visit.ts";

export async function Tokens({ account }: { account: Actor }) {
  const tokens = await tokensOf((await currentVisit()).classroom.database, account);
  const t = await getTranslations("settings.tokens");
  return (
    <Card>
      <Heading title={t("title")} lead={t("lead")} />
      {tokens.length > 0 && (
        <Table label={t("title")}>
          <thead>
            <tr>
              <th>{t("token")}</th>
              <th>{t("made")}</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {tokens.map(({ id, name, createdAt }) => (
              <tr key={id}>
                <td>{name}</td>
                <td>
                  <Moment at={createdAt} zone="UTC" />
                </td>
                <td>
                  <ApiForm
                    method="DELETE"
                    path={`/account/tokens/${id}`}
                    action={t("revoke")}
                    label={`${t("revoke")}: ${name}`}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <SecretForm path="/account/tokens" action={t("action")} field="token" label={t("new")} note={t("note")}>
        <Field label={t("purpose")}>
          <input name="name" autoComplete="off" maxLength={200} pattern=".*\S.*" required />
        </Field>
      </SecretForm>
    </Card>
  );
}
