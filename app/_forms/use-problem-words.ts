import { useMessages, useTranslations } from "next-intl";
import { RequestFailed } from "../_requests/request.ts";

/** Words a failed request in the reader's language. */
export function useProblemWords() {
  const t = useTranslations("forms.problem");
  const refusals: Record<string, string | undefined> = useMessages().refusals;
  return (error: unknown): string => {
    const { problem, refused } = error instanceof RequestFailed ? error : new RequestFailed("unreachable");
    const known = refusals[refused?.reason ?? ""] ?? refusals[refused?.code ?? ""];
    if (known) return known.replace("{subject}", () => refused?.subject ?? "");
    return problem === "refused" ? t("refused", { cause: refused?.message ?? "" }) : t(problem);
  };
}
