import { useTranslations } from "next-intl";
import { useState } from "react";
import type { StepWindow } from "../../grader/practice/flow.ts";
import { CellValue } from "../_content/cell-value.tsx";
import { showFirstMark } from "../_content/frame-table.tsx";
import tables from "../_content/table.module.css";
import { Table } from "../_content/table.tsx";
import styles from "./flow.module.css";

/** Rows by partition and in the window's order. Choosing a result shows the rows that it was computed from. */
export function WindowView({ window }: { window: StepWindow }) {
  const t = useTranslations("flow");
  const { table, partitionKeys, descending, contextColumns, partitions, peers, functions } = window;
  const [chosen, setChosen] = useState({ row: 0, result: 0 });
  if (table.rows.length === 0) return null;

  const firstResult = table.columns.length - functions.length;
  const { name, unit, frames } = functions[chosen.result];
  const [start, end] = frames[chosen.row];
  const [firstPeer, peersEnd] = peers[chosen.row];
  const ordered = descending.length > 0;
  const ties = ordered ? peersEnd - firstPeer - 1 : 0;
  // A narrow table is scrolled to its results, so what explains them stands next to them, and the context comes first.
  const rest = table.columns.map((_, i) => i).slice(partitionKeys);
  const context = rest.slice(descending.length, descending.length + contextColumns);
  const shown = [...context, ...rest.filter((column) => !context.includes(column))];
  const starts = [...new Set(partitions.map(([first]) => first))];

  const call = name.replace(/^\w+/, (word) => word.toLowerCase());

  /** For a rank or an offset, the size of the frame would explain nothing. */
  function explanation(): string {
    const [first] = partitions[chosen.row];
    const orders = new Set(peers.slice(first, firstPeer).map(([peer]) => peer));
    if (call === "rank()") return t("rank", { count: firstPeer - first });
    if (call === "dense_rank()") return t("denseRank", { count: orders.size });
    if (call === "row_number()") return t("rowNumber", { count: chosen.row - first, ties });
    if (/^(lag|lead)\(/.test(call)) return t(end > start ? "offset" : "offsetOutside");
    return t("frame", { count: end - start, unit });
  }

  /** The direction of a column that orders the window, and the type of any other. */
  function noteOn(column: number): string {
    const key = column - partitionKeys;
    if (key >= descending.length) return table.columns[column].type;
    return t(descending[key] ? "descending" : "ascending");
  }

  function row(index: number) {
    const framed = index >= start && index < end;
    const tied = ties > 0 && index !== chosen.row && index >= firstPeer && index < peersEnd;
    return (
      <tr
        key={index}
        data-framed={framed}
        aria-current={index === chosen.row}
        onClick={() => setChosen((old) => ({ ...old, row: index }))}
      >
        <td className={styles.role}>
          {framed && <span className="unseen">{t("inFrame")} </span>}
          {index === chosen.row ? t("thisRow") : tied && t("tie")}
        </td>
        {shown.map((column) => {
          const value = <CellValue value={table.rows[index][column]} />;
          const result = column - firstResult;
          if (result < 0) return <td key={column}>{value}</td>;
          const pressed = index === chosen.row && result === chosen.result;
          return (
            <td key={column}>
              <button aria-pressed={pressed} onClick={() => setChosen({ row: index, result })}>
                {value}
              </button>
            </td>
          );
        })}
      </tr>
    );
  }

  const partitionName = (first: number) =>
    table.columns.slice(0, partitionKeys).map(({ name }, i) => (
      <span key={i}>
        {name} = <CellValue value={table.rows[first][i]} />
      </span>
    ));

  return (
    <>
      <div role="status" className={styles.call}>
        <span>
          <code>{call}</code> {explanation()} {ties > 0 && t("ties", { count: ties })}
        </span>
        <small>{t("chooseRow")}</small>
      </div>
      <Table ref={showFirstMark} label={t("partitions")} className={`${tables.data} ${tables.sample} ${styles.table}`}>
        <thead>
          <tr>
            <th scope="col" className={styles.corner}>
              <span className="unseen">{t("role")}</span>
            </th>
            {shown.map((column) => (
              <th key={column} scope="col" data-change={column >= firstResult ? "added" : undefined}>
                {table.columns[column].name}
                <small>{noteOn(column)}</small>
              </th>
            ))}
          </tr>
        </thead>
        {starts.map((first) => (
          <tbody key={first}>
            <tr>
              <th scope="rowgroup" colSpan={shown.length + 1} className={styles.partition}>
                <div>{partitionKeys > 0 ? partitionName(first) : t("onePartition")}</div>
              </th>
            </tr>
            {table.rows.slice(first, partitions[first][1]).map((_, i) => row(first + i))}
          </tbody>
        ))}
      </Table>
    </>
  );
}
