import { Link } from "../_ui/link.tsx";
import styles from "./grades.module.css";

interface Choice {
  readonly href: string;
  readonly title: string;
  readonly current: boolean;
}

/** Links to the other views of a page. */
export function LinkChoices({ label, choices }: { label: string; choices: readonly Choice[] }) {
  return (
    <nav aria-label={label} className={styles.choices}>
      {choices.map(({ href, title, current }) => (
        <Link key={href} href={href} aria-current={current}>
          {title}
        </Link>
      ))}
    </nav>
  );
}
