"use client";

import { useTranslations } from "next-intl";
import { DeadEnd } from "../_ui/dead-end.tsx";

export default function Failure({ retry }: { retry: () => void }) {
  const t = useTranslations("failure");
  return (
    <DeadEnd title={t("title")} text={t("text")}>
      <button className="button primary" onClick={retry}>
        {t("action")}
      </button>
    </DeadEnd>
  );
}
