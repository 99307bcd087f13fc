import { isolateHistory } from "@codemirror/commands";
import { Annotation, StateEffect, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { useLocale, useTranslations } from "next-intl";
import {
  useEffect,
  useEffectEvent,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type Ref,
} from "react";
import type { ProgramLanguage } from "../../grader/program-languages.ts";
import type { ReportError } from "../../grader/reports/report.ts";
import { grammars } from "../_content/grammars.ts";
import { editorSetup } from "./editor-setup.ts";
import styles from "./editor.module.css";
import { showError } from "./error-line.ts";
import { showStep } from "./step-line.ts";

export interface EditorHandle {
  goToLine(line: number): void;
  /** Scrolls the editor, and not the page, to that line or else to the cursor. */
  reveal(line?: number): void;
}

interface Props {
  /** Fixed for the editor's life. Plain text has none. */
  readonly language?: ProgramLanguage;
  /** Its name and instructions for a screen reader, where it holds no student's program. */
  readonly words?: { readonly label: string; readonly help: string };
  readonly source: string;
  /** Offered as completions. */
  readonly columns?: readonly string[];
  readonly error?: ReportError | null;
  readonly stepLine?: number;
  readonly autoFocus?: boolean;
  readonly onChange: (source: string) => void;
  readonly onRun?: () => void;
  readonly onSubmit?: () => void;
  readonly ref?: Ref<EditorHandle>;
}

/** On a change that came through `source`, and so is not the student's typing. */
const given = Annotation.define<true>();

/** Kept in sight below a revealed line, for an error's message. */
const LINES_BELOW = 3;

/** A key's command says that it has taken the key. */
const commandOf = (act: () => void) => () => {
  act();
  return true;
};

const lineOf = ({ state: { doc } }: EditorView, line: number) => doc.line(Math.max(1, Math.min(line, doc.lines)));

export function Editor(props: Props) {
  const { language, words, source, columns = [], error, stepLine, autoFocus, onChange, onRun, onSubmit, ref } = props;
  const t = useTranslations("editor");
  const lang = useLocale();
  const helpId = useId();
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const changed = useEffectEvent(onChange);
  const ran = useEffectEvent(() => onRun?.());
  const submitted = useEffectEvent(() => onSubmit?.());
  const columnsNow = useEffectEvent(() => columns);

  const createView = useEffectEvent((parent: Element) => {
    const extensions = [
      keymap.of([{ key: "Mod-Enter", run: commandOf(() => ran()), shift: commandOf(() => submitted()) }]),
      editorSetup(),
      EditorView.contentAttributes.of({
        "aria-label": words?.label ?? t("label"),
        "aria-describedby": helpId,
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((each) => each.annotation(given))) changed(state.doc.toString());
      }),
    ];
    const created = new EditorView({ parent, doc: source, extensions });
    const add = (extension: Extension) => created.dispatch({ effects: StateEffect.appendConfig.of(extension) });
    if (autoFocus) created.focus();
    if (!language) return created;
    // Offline, it still edits, without colours or completion.
    void Promise.allSettled([
      grammars[language].load().then(add),
      import("./completion.ts").then(({ completion }) =>
        add(completion({ language, lang, columns: () => columnsNow(), label: t("completions") })),
      ),
    ]);
    return created;
  });

  useEffect(() => {
    if (!host.current) return;
    const created = createView(host.current);
    setView(created);
    return () => created.destroy();
  }, [language]);

  // Before the browser handles another key, or that key's edit would be taken for a stale text and replaced.
  useLayoutEffect(() => {
    if (!view || view.state.doc.eq(view.state.toText(source))) return;
    const changes = { from: 0, to: view.state.doc.length, insert: source };
    view.dispatch({ changes, annotations: [given.of(true), isolateHistory.of("full")] });
  }, [view, source]);

  const line = error?.line;
  const message = error && `${error.type}: ${error.message.trim()}`;
  useEffect(() => {
    view?.dispatch({ effects: showError.of(line && message ? { line, message } : undefined) });
  }, [view, line, message]);

  useEffect(() => view?.dispatch({ effects: showStep.of(stepLine) }), [view, stepLine]);

  useImperativeHandle(ref, () => ({
    goToLine(number) {
      if (!view) return;
      const { from } = lineOf(view, number);
      view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
      view.focus();
    },
    reveal(number) {
      if (!view) return;
      const { top, bottom } = view.lineBlockAt(number ? lineOf(view, number).from : view.state.selection.main.head);
      const box = view.scrollDOM;
      const least = bottom + LINES_BELOW * view.defaultLineHeight - box.clientHeight;
      box.scrollTop = Math.min(top, Math.max(box.scrollTop, least));
    },
  }));

  return (
    <div ref={host} className={styles.editor}>
      <span id={helpId} hidden>
        {words?.help ?? t("help")}
      </span>
    </div>
  );
}
