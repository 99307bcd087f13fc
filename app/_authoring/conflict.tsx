import { useTranslations } from "next-intl";
import { Comparison } from "../_history/comparison.tsx";
import { Card, Heading } from "../_ui/page-parts.tsx";

interface Props {
  readonly path: string;
  readonly mine: string | null;
  readonly theirs?: string;
  readonly onSettle: (keep: "mine" | "theirs") => void;
}

/** A file that was changed both here and somewhere else. Nothing is saved until its author has chosen. */
export function Conflict({ path, mine, theirs, onSettle }: Props) {
  const t = useTranslations("authoring.conflict");
  return (
    <Card>
      <Heading level={3} title={<span role="alert">{t("title", { path })}</span>} lead={t("lead")}>
        {(["mine", "theirs"] as const).map((keep) => (
          <button key={keep} className="button small" onClick={() => onSettle(keep)}>
            {t(keep)}
          </button>
        ))}
      </Heading>
      <Comparison from={theirs ?? ""} to={mine ?? ""} legend={t("legend")} />
    </Card>
  );
}
