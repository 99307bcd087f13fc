import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { currentVisit } from "../../_visit/visit.ts";
import styles from "./functions.module.css";
import { Reference } from "./reference.tsx";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("functions"))("title") };
}

export default async function FunctionsPage() {
  const { classroom, lang } = await currentVisit();
  const t = await getTranslations("functions");
  return (
    <main id="main" className={styles.page}>
      <h1>{t("title")}</h1>
      <p>{t("lead")}</p>
      <Reference functions={classroom.practice.functions(lang)} />
    </main>
  );
}
