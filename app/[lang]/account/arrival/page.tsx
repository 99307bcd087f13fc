import { getTranslations } from "next-intl/server";
import { ownPath } from "../../../_account/own-path.ts";
import { Heading, Page } from "../../../_ui/page-parts.tsx";
import { signedInVisit } from "../../../_visit/visit.ts";
import { Arrive } from "./arrive.tsx";

/** Where the identity provider's sign-in ends: only the browser can move the drafts that it holds. */
export default async function ArrivalPage({ searchParams }: { searchParams: Promise<Record<string, unknown>> }) {
  const { actor, lang } = await signedInVisit();
  const t = await getTranslations("entry");
  return (
    <Page narrow>
      <Heading level={1} title={t("arriving")} />
      <Arrive accountId={actor.id} page={`/${lang}${ownPath((await searchParams).from)}`} />
    </Page>
  );
}
