import { useTranslations } from "next-intl";
import { Link } from "../_ui/link.tsx";
import type { Destination } from "./addresses.ts";
import styles from "./labs.module.css";

/** The way back up from a page, and where it stands. */
export function Trail({ above, here }: { above: readonly Destination[]; here: string }) {
  const t = useTranslations("curriculum");
  return (
    <nav aria-label={t("trail")} className={styles.trail}>
      {above.map(({ href, title }) => (
        <Link key={href} href={href}>
          {title}
        </Link>
      ))}
      <span aria-current="page">{here}</span>
    </nav>
  );
}
