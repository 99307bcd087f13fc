import { useTranslations } from "next-intl";
import { DeadEnd } from "../_ui/dead-end.tsx";
import { Link } from "../_ui/link.tsx";

export default function NotFound() {
  const t = useTranslations("notFound");
  return (
    <DeadEnd title={t("title")} text={t("text")}>
      <Link href="/" className="button primary">
        {t("action")}
      </Link>
    </DeadEnd>
  );
}
