"use client";

import { useMessages, useTranslations } from "next-intl";
import { useDeferredValue, useState } from "react";
import type { FunctionDoc } from "../../../grader/practice/function-reference.ts";
import { Message } from "../../_content/message.tsx";
import { matches, searchable } from "../../_ui/search.ts";
import styles from "./functions.module.css";

/** Those that hold every word. The very name comes first, then names that start with it, then names that hold it. */
function search(functions: readonly FunctionDoc[], query: string): FunctionDoc[] {
  const wanted = searchable(query).trim().replace(/^f\./, "");
  function rankOf(each: FunctionDoc): number {
    const name = searchable(each.name);
    if (name === wanted) return 0;
    if (name.startsWith(wanted)) return 1;
    return name.includes(wanted) ? 2 : 3;
  }
  return functions.filter(({ name, doc }) => matches(wanted, `${name} ${doc}`)).sort((a, b) => rankOf(a) - rankOf(b));
}

export function Reference({ functions }: { functions: readonly FunctionDoc[] }) {
  const t = useTranslations("functions");
  const families: Readonly<Record<string, string>> = useMessages().functions.families;
  const [query, setQuery] = useState("");
  const [family, setFamily] = useState("");
  const found = search(functions, useDeferredValue(query)).filter((each) => !family || each.family === family);
  return (
    <>
      <search className={styles.search}>
        <input
          type="search"
          aria-label={t("search")}
          placeholder={t("search")}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <select aria-label={t("family")} value={family} onChange={({ target }) => setFamily(target.value)}>
          <option value="">{t("all")}</option>
          {Object.entries(families).map(([id, title]) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
        <span role="status">{t("found", { count: found.length })}</span>
      </search>
      <dl className={styles.list}>
        {found.map(({ name, doc, python, sql }) => (
          <div key={name} id={name}>
            <dt>
              <b>{name}</b>({python ?? sql}){python === undefined && <small>{t("sqlOnly")}</small>}
              {python !== undefined && sql !== undefined && sql !== python && <small>{`SQL: (${sql})`}</small>}
            </dt>
            <dd>
              <Message text={doc} />
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
