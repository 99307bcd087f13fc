"use client";

import { useTranslations } from "next-intl";
import { usePathname, useSearchParams } from "next/navigation";
import { useAccount } from "../_account/account.tsx";
import { Icon } from "../_ui/icon.tsx";
import { Link } from "../_ui/link.tsx";
import styles from "./header.module.css";

/** The page's path and query, without its language. */
export function usePage(): string {
  const query = useSearchParams().toString();
  return usePathname().replace(/^\/[^/]*/, "") + (query && `?${query}`);
}

/** Each has its name, its address, and the pages that belong to it. An exercise is a course's within an assignment. */
const SECTIONS = [
  ["labs", "/", /^(\/labs|\/exercises(?!.*assignment=)|\?|$)/],
  ["courses", "/courses", /^\/(courses|join|exercises.*assignment=)/],
  ["playground", "/playground", /^\/playground/],
  ["functions", "/functions", /^\/functions/],
] as const;

export function Navigation() {
  const t = useTranslations("header");
  const page = usePage();
  return (
    <nav aria-label={t("sections")} className={styles.sections}>
      {SECTIONS.map(([name, href, pattern]) => (
        <Link key={name} href={href} aria-current={pattern.test(page)}>
          {t(name)}
        </Link>
      ))}
    </nav>
  );
}

export function AccountLink() {
  const t = useTranslations("account");
  const page = usePage();
  const name = useAccount()?.name ?? t("signIn");
  const from = page && !page.startsWith("/account") ? `?from=${encodeURIComponent(page)}` : "";
  return (
    <Link href={`/account${from}`} aria-label={name} className={`button quiet ${styles.account}`}>
      <Icon name="person" /> <span>{name}</span>
    </Link>
  );
}
