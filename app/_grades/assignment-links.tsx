import { useTranslations } from "next-intl";
import { Link } from "../_ui/link.tsx";
import styles from "./grades.module.css";

interface Props {
  /** One without an id stands for them all. */
  readonly assignments: readonly { readonly id?: string; readonly title: string }[];
  readonly current: string | undefined;
  readonly addressOf: (assignment: string | undefined) => string;
}

/** Leads to this page for each of the course's assignments. */
export function AssignmentLinks({ assignments, current, addressOf }: Props) {
  const t = useTranslations("gradebook");
  return (
    <nav aria-label={t("assignments")} className={styles.assignments}>
      {assignments.map(({ id, title }) => (
        <Link key={id ?? ""} href={addressOf(id)} aria-current={id === current}>
          {title}
        </Link>
      ))}
    </nav>
  );
}
