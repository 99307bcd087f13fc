import type { z } from "zod";
import type { Feedback, Report, ReportError } from "../reports/report.ts";
import { en } from "./en.ts";
import { explanationIn } from "./errors/explain.ts";
import { es } from "./es.ts";
import { type Code, type Finding, type Messages, parametersByCode, type ParametersOf } from "./findings.ts";
import type { Language } from "./language.ts";
import { pt } from "./pt.ts";

const messages: Record<Language, Messages> = { pt, es, en };
const schemas: { [C in Code]: z.ZodType<ParametersOf<C>> } = parametersByCode;

/** Puts a finding into words. */
export function word<C extends Code>({ code, params }: Finding<C>, lang: Language): Feedback {
  return { code, params, message: messages[lang][code](params) };
}

/** The same report with its messages in another language. */
export function reportIn(report: Report, lang: Language): Report {
  const all = (items: Feedback[]) => items.map((item) => (isCode(item.code) ? reword(item.code, item, lang) : item));
  const explained = (error: ReportError | null) =>
    error?.explanation ? { ...error, explanation: explanationIn(error.explanation, lang) } : error;
  return {
    ...report,
    lang,
    feedback: all(report.feedback),
    error: explained(report.error),
    tasks: report.tasks.map(({ counterexample, ...task }) => ({
      ...task,
      feedback: all(task.feedback),
      ...(counterexample && { counterexample: { ...counterexample, error: explained(counterexample.error) } }),
    })),
  };
}

const isCode = (code: string): code is Code => Object.hasOwn(parametersByCode, code);

/** An item stored by another release may no longer fit its code, and then keeps the message that it has. */
function reword<C extends Code>(code: C, item: Feedback, lang: Language): Feedback {
  const params = schemas[code].safeParse(item.params);
  return params.success ? { ...item, message: messages[lang][code](params.data) } : item;
}
