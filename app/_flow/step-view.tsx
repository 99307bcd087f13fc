import { useFormatter, useTranslations } from "next-intl";
import { useState } from "react";
import type { FlowStep, StepFrame } from "../../grader/practice/flow.ts";
import { CellValue } from "../_content/cell-value.tsx";
import { FrameTable, showFirstMark } from "../_content/frame-table.tsx";
import tables from "../_content/table.module.css";
import { Table } from "../_content/table.tsx";
import { Segments } from "../_ui/segments.tsx";
import styles from "./flow.module.css";
import { WindowView } from "./window-view.tsx";

/** The frame after one step. `from` is the step that it builds on, where that is not the one before. */
export function StepView({ frame, from }: { frame: StepFrame; from?: FlowStep }) {
  const t = useTranslations();
  const { windows, table, rows } = frame;
  // The position of a window, or past the last for the frame itself.
  const [shown, setShown] = useState(0);
  const window = windows.at(shown);
  const views = [
    ...windows.map((_, i) => t("flow.window", { number: i + 1, total: windows.length })),
    t("flow.result"),
  ];
  return (
    <>
      <div className={styles.heading}>
        <Changes frame={frame} from={from} />
        {windows.length > 0 && (
          <Segments options={[...views.keys()]} current={shown} nameOf={(i) => views[i]} onChoose={setShown} />
        )}
      </div>
      {window ? <WindowView key={shown} window={window} /> : <FrameAfter frame={frame} />}
      {table.rowCount > table.rows.length && (
        <p className={styles.note}>{t("sample.someRows", { shown: table.rows.length, count: table.rowCount })}</p>
      )}
      {rows && rows.dropped.rowCount > 0 && (
        <details className={styles.dropped} open>
          <summary>{t("flow.droppedRows", { count: rows.dropped.rowCount })}</summary>
          <FrameTable label={t("flow.droppedRows", { count: rows.dropped.rowCount })} table={rows.dropped} />
        </details>
      )}
    </>
  );
}

function Changes({ frame, from }: { frame: StepFrame; from?: FlowStep }) {
  const t = useTranslations();
  const format = useFormatter();
  const { table, addedColumns, changedColumns, droppedColumns, rows } = frame;
  const named = (positions: readonly number[]) => positions.map((i) => table.columns[i].name);
  const columns = [
    ["added", named(addedColumns)],
    ["changed", named(changedColumns.map(({ position }) => position))],
    ["dropped", droppedColumns],
  ] as const;
  const counts = [
    ["added", rows?.addedCount ?? 0],
    ["dropped", rows?.dropped.rowCount ?? 0],
  ] as const;
  return (
    <p role="status" className={styles.changes}>
      <span>
        {t("sample.rows", { count: table.rowCount })}, {t("sample.columns", { count: table.columns.length })}
        {from && `, ${t("flow.from", { name: from.name, line: from.line })}`}
      </span>
      {columns.map(
        ([change, names]) =>
          names.length > 0 && (
            <b key={change} data-change={change}>
              {t(`flow.${change}Columns`, { names: format.list(names, { type: "unit" }) })}
            </b>
          ),
      )}
      {counts.map(
        ([change, count]) =>
          count > 0 && (
            <b key={change} data-change={change}>
              {t(`flow.${change}Rows`, { count })}
            </b>
          ),
      )}
    </p>
  );
}

function FrameAfter({ frame }: { frame: StepFrame }) {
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
    const pressed = chosen.row === row && chosen.column === column;
    return (
      <td key={column} data-change={changed ? "changed" : addedColumns.includes(column) ? "added" : undefined}>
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
