import { useTranslations } from "next-intl";
import { ProviderButton } from "../../_account/provider-button.tsx";
import { Notice } from "../../_ui/notice.tsx";

const troubleByCode = new Map<string, "taken" | "elsewhere" | "unverified" | "noEmail">([
  ["account_not_linked", "taken"],
  ["account_already_linked_to_different_user", "elsewhere"],
  ["unable_to_link_account", "unverified"],
  ["email_not_found", "noEmail"],
]);

/** Why the identity provider sent someone back without signing them in. */
export function ProviderTrouble({ code, provider, next }: { code: string; provider: string; next: string }) {
  const t = useTranslations("entry");
  const trouble = troubleByCode.get(code) ?? "failed";
  return (
    <>
      <Notice tone="bad">{t(`provider.${trouble}`, { provider })}</Notice>
      {trouble === "taken" && (
        <ProviderButton purpose="separate" next={next}>
          {t("provider.separate")}
        </ProviderButton>
      )}
    </>
  );
}
