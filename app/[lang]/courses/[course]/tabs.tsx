"use client";

import { useTranslations } from "next-intl";
import { useSelectedLayoutSegment } from "next/navigation";
import { Link } from "../../../_ui/link.tsx";
import styles from "../courses.module.css";

const FOR_STAFF = ["assignments", "grades", "insights", "people"] as const;
const FOR_INSTRUCTORS = [...FOR_STAFF, "exercises", "settings"] as const;

export function Tabs({ address, isInstructor }: { address: string; isInstructor: boolean }) {
  const t = useTranslations("courses.tabs");
  const current = useSelectedLayoutSegment() ?? "assignments";
  return (
    <nav aria-label={t("label")} className={styles.tabs}>
      {(isInstructor ? FOR_INSTRUCTORS : FOR_STAFF).map((tab) => (
        <Link key={tab} href={tab === "assignments" ? address : `${address}/${tab}`} aria-current={tab === current}>
          {t(tab)}
        </Link>
      ))}
    </nav>
  );
}
