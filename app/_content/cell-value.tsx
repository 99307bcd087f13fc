import { useTranslations } from "next-intl";
import type { Cell } from "../../grader/reports/report.ts";
import styles from "./table.module.css";

/** Shows a value so that null, empty text and spaces at either end can be told apart. */
export function CellValue({ value }: { value: Cell }) {
  const t = useTranslations("cell");
  if (value === null || value === "") {
    return <span className={styles.absent}>{value === null ? "null" : t("empty")}</span>;
  }
  const start = value.length - value.trimStart().length;
  const end = Math.max(start, value.trimEnd().length);
  return (
    <>
      <Spaces text={value.slice(0, start)} />
      {value.slice(start, end)}
      <Spaces text={value.slice(end)} />
    </>
  );
}

function Spaces({ text }: { text: string }) {
  const label = useTranslations("cell")("spaces", { count: text.length });
  if (text === "") return null;
  return (
    <span className={styles.spaces} role="img" aria-label={label} title={label}>
      {text.replaceAll(/\s/g, " ")}
    </span>
  );
}
