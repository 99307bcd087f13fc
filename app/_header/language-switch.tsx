"use client";

import { useLocale, useTranslations } from "next-intl";
import type { Language } from "../../grader/feedback/language.ts";
import styles from "../_ui/segments.module.css";
import { usePage } from "./navigation.tsx";

const ownNames: Record<Language, string> = { pt: "Português", es: "Español", en: "English" };

/** Plain links, because only a full load makes the server remember the choice. */
export function LanguageSwitch({ languages }: { languages: readonly Language[] }) {
  const t = useTranslations("header");
  const current = useLocale();
  const page = usePage();
  return (
    <nav aria-label={t("language")} className={styles.segments}>
      {languages.map((lang) => (
        <a
          key={lang}
          href={`/${lang}${page}`}
          lang={lang}
          hrefLang={lang}
          title={ownNames[lang]}
          aria-current={lang === current}
        >
          {lang.toUpperCase()}
          <span className="unseen"> {ownNames[lang]}</span>
        </a>
      ))}
    </nav>
  );
}
