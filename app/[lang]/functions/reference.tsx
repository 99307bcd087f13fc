"use client";

import { useMessages, useTranslations } from "next-intl";
import { useDeferredValue, useState } from "react";
import type { FunctionDoc } from "../../../grader/practice/function-reference.ts";
import { withoutAccents } from "../../../grader/without-accents.ts";
import { Message } from "../../_content/message.tsx";
import styles from "./functions.module.css";

const plain = (text: string) => withoutAccents(text).toLowerCase();

/** Those that hold every word, whatever its accents. The closer a name is to the query, the earlier it comes. */
function search(functions: readonly FunctionDoc[], query: string): FunctionDoc[] {
  const wanted = plain(query).trim().replace(/^f\./, "");
  const words = wanted.split(/\s+/);
  const distance = ({ name }: FunctionDoc) =>
    [name === wanted, name.startsWith(wanted), name.includes(wanted), true].indexOf(true);
  return functions
    .filter(({ name, doc }) => words.every((word) => plain(`${name} ${doc}`).includes(word)))
    .sort((a, b) => distance(a) - distance(b));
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
