import { useTranslations } from "next-intl";
import type { Destination } from "../../../_labs/addresses.ts";
import { Icon } from "../../../_ui/icon.tsx";
import { Link } from "../../../_ui/link.tsx";
import styles from "./exercise.module.css";

export function Neighbours({ previous, next }: { previous?: Destination; next?: Destination }) {
  const t = useTranslations("curriculum");
  return (
    <nav aria-label={t("neighbours")} className={styles.neighbours}>
      {previous && (
        <Link href={previous.href} rel="prev" className="button quiet">
          <Icon name="previous" /> {previous.title}
        </Link>
      )}
      {next && (
        <Link href={next.href} rel="next" className="button quiet">
          {next.title} <Icon name="next" />
        </Link>
      )}
    </nav>
  );
}
