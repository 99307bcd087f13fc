import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { accountOf } from "../../../classroom/accounts/users.ts";
import { ownPath } from "../../_account/own-path.ts";
import { SignIn } from "../../_account/sign-in.tsx";
import { Notice } from "../../_ui/notice.tsx";
import { Heading, Page } from "../../_ui/page-parts.tsx";
import { currentVisit } from "../../_visit/visit.ts";
import { ProviderTrouble } from "./provider-trouble.tsx";
import { Settings } from "./settings.tsx";
import { SignOut } from "./sign-out.tsx";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("account"))("title") };
}

export default async function AccountPage({ searchParams }: { searchParams: Promise<Record<string, unknown>> }) {
  const { classroom, visitor } = await currentVisit();
  const { guests, providerName } = classroom.entrance;
  const { from, error } = await searchParams;
  const t = await getTranslations();
  const next = ownPath(from);
  const account = visitor?.account && (await accountOf(classroom.database.prisma, visitor));
  return (
    <Page narrow>
      {account ? (
        <Heading level={1} title={account.name} lead={t("account.signedIn", { email: account.address })} />
      ) : (
        <Heading level={1} title={t("account.title")} lead={t("account.lead")} />
      )}
      {providerName && typeof error === "string" && (
        <ProviderTrouble code={error} provider={providerName} next={next} />
      )}
      {!account && !guests && <Notice>{t("refusals.guestsOff")}</Notice>}
      {!account && <SignIn next={next} provider={providerName} />}
      <SignOut accountId={account?.id} />
      {account && <Settings account={account} />}
    </Page>
  );
}
