import { useTranslations } from "next-intl";
import { DeadEnd } from "../_ui/dead-end.tsx";
import { Link } from "../_ui/link.tsx";

export function DeadLink({ kind }: { kind: "code" | "invitation" | "reset" | "setup" }) {
  const t = useTranslations();
  return (
    <DeadEnd title={t("entry.dead.title")} text={t(`entry.dead.${kind}`)}>
      <Link href="/courses" className="button primary">
        {t("courses.title")}
      </Link>
    </DeadEnd>
  );
}
