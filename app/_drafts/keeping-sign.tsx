import { useTranslations } from "next-intl";
import { Link } from "../_ui/link.tsx";
import type { Keeping } from "./use-draft.ts";

/** Says where the draft is kept. */
export function KeepingSign({ keeping }: { keeping: Keeping }) {
  const t = useTranslations("editor.keeping");
  if (keeping === "nothing") return null;
  if (keeping === "unsaved") return <strong role="alert">{t("unsaved")}</strong>;
  if (keeping !== "signedOut") return <small>{t(keeping)}</small>;
  return <strong role="alert">{t.rich("signedOut", { link: (text) => <Link href="/account">{text}</Link> })}</strong>;
}
