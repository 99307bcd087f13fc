import { useTranslations } from "next-intl";
import { useState } from "react";
import type { StepFrame } from "../../grader/practice/flow.ts";
import { CellValue } from "../_content/cell-value.tsx";
import { showFirstMark } from "../_content/frame-table.tsx";
import tables from "../_content/table.module.css";
import { Table } from "../_content/table.tsx";
import styles from "./flow.module.css";

/** A step's rows, with what it added and changed marked. A cell that a UDF or a lambda made can be chosen. */
export function FrameAfter({ frame }: { frame: StepFrame }) {
  const t = useTranslations("flow");
  const { table, addedColumns, changedColumns, rows, calls } = frame;
  const [chosen, setChosen] = useState({ row: 0, column: calls.at(0)?.position });
  const callAt = (column?: number) => calls.find(({ position }) => position === column);
  const changeAt = (column: number) => changedColumns.find(({ position }) => position === column);
  const columnChange = (i: number) => (addedColumns.includes(i) ? "added" : changeAt(i) && "changed");
  const call = callAt(chosen.column);

  function cell(row: number, column: number) {
    const value = table.rows[row][column];
    const before = changeAt(column)?.before?.[row];
    const changed = before !== undefined && before !== value;
    const content = (
      <>
        {changed && (
          <del>
            <CellValue value={before} />
          </del>
        )}
        <CellValue value={value} />
      </>
    );
    const added = addedColumns.includes(column) ? "added" : undefined;
    const pressed = chosen.row === row && chosen.column === column;
    return (
      <td key={column} data-change={changed ? "changed" : added}>
        {callAt(column) ? (
          <button aria-pressed={pressed} onClick={() => setChosen({ row, column })}>
            {content}
          </button>
        ) : (
          content
        )}
      </td>
    );
  }

  return (
    <>
      {call && chosen.row < call.values.rows.length && <Call call={call} row={chosen.row} />}
      <Table ref={showFirstMark} label={t("result")} className={`${tables.data} ${tables.sample} ${styles.table}`}>
        <thead>
          <tr>
            {table.columns.map(({ name, type }, i) => (
              <th key={i} scope="col" data-change={columnChange(i)}>
                {name} <small>{type}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.map((values, row) => (
            <tr key={row} data-change={rows?.added.includes(row) ? "added" : undefined}>
              {values.map((_, column) => cell(row, column))}
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}

/** What went into a UDF or a lambda for one row, and what came out. */
function Call({ call: { name, values }, row }: { call: StepFrame["calls"][number]; row: number }) {
  const t = useTranslations("flow");
  const last = values.columns.length - 1;
  const value = (i: number) => (
    <code key={i}>
      {i < last && `${values.columns[i].name} = `}
      <CellValue value={values.rows[row][i]} />
    </code>
  );
  return (
    <div role="status" className={styles.call}>
      <span>
        {t("into", { name })} {values.columns.slice(0, last).map((_, i) => value(i))}
      </span>
      <span>
        {t("outOf")} {value(last)}
      </span>
      <small>{t("chooseCell")}</small>
    </div>
  );
}
