import { useTranslations } from "next-intl";
import type { SampleTable } from "../../grader/exercises/exercise.ts";
import { FrameTable } from "../_content/frame-table.tsx";
import styles from "./statement.module.css";

const MOST_ROWS = 200;

export function Sample({ tables }: { tables: readonly SampleTable[] }) {
  const t = useTranslations("sample");
  if (tables.length === 0) return null;
  return (
    <section className={styles.part}>
      <h2>{t("title")}</h2>
      {tables.map(({ name, path, columns, rows }) => (
        <figure key={name}>
          <figcaption>
            {path === null ? t("inline") : <code>{path}</code>}
            <span>
              {t(rows.length > MOST_ROWS ? "someRows" : "rows", { count: rows.length, shown: MOST_ROWS })}
              {", "}
              {t("columns", { count: columns.length })}
            </span>
          </figcaption>
          <FrameTable label={name} table={{ columns, rows: rows.slice(0, MOST_ROWS) }} />
        </figure>
      ))}
    </section>
  );
}
