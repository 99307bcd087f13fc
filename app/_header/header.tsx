import { useTranslations } from "next-intl";
import { LANGUAGES } from "../../grader/feedback/language.ts";
import { Icon } from "../_ui/icon.tsx";
import { Link } from "../_ui/link.tsx";
import styles from "./header.module.css";
import { LanguageSwitch } from "./language-switch.tsx";
import { AccountLink, Navigation } from "./navigation.tsx";
import { ThemeSwitch } from "./theme-switch.tsx";

export function Header() {
  const t = useTranslations("header");
  return (
    <header className={styles.header}>
      <a href="#main" className={`button primary ${styles.skip}`}>
        {t("skip")}
      </a>
      <Link href="/" className={styles.brand}>
        <Icon name="spark" size={28} />
        Faísca
      </Link>
      <Navigation />
      <LanguageSwitch languages={LANGUAGES} />
      <ThemeSwitch />
      <AccountLink />
    </header>
  );
}
