import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { errorLine } from "./error-line.ts";
import { stepLine } from "./step-line.ts";
import { wrapping } from "./wrapping.ts";

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "inherit", lineHeight: "inherit" },
  ".cm-content": { padding: "0.75rem 0", caretColor: "var(--accent)" },
  ".cm-line": { padding: "0 0.5rem" },
  ".cm-line::selection, .cm-line ::selection": { background: "var(--selection)" },
  ".cm-gutters": { border: "none", background: "var(--surface)", color: "var(--muted)" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "var(--numbers)", padding: "0 0.5rem 0 0" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "none" },
  "&.cm-focused .cm-activeLine, &.cm-focused .cm-activeLineGutter": { background: "var(--active-line)" },
  "&.cm-focused .cm-matchingBracket": { background: "var(--selection)" },
  "&.cm-editor .cm-line.cm-errorLine, .cm-errorNote": {
    background: "var(--bad-wash)",
    boxShadow: "inset 3px 0 var(--bad)",
  },
  "&.cm-editor .cm-line.cm-stepLine": { background: "var(--accent-wash)", boxShadow: "inset 3px 0 var(--accent)" },
  // A long message must not widen the editor or fill it. The verdict has all of it.
  ".cm-errorNote": {
    contain: "inline-size",
    maxWidth: "calc(100cqw - var(--numbers))",
    maxHeight: "7.5em",
    overflowY: "clip",
    padding: "0.1rem 0.75rem 0.35rem",
    color: "var(--bad)",
    font: "0.8rem/1.4 var(--sans)",
    whiteSpace: "pre-line",
  },
});

/** How long after an Escape a Tab still leaves the editor. */
const LEAVING_MS = 60_000;

/** CodeMirror's own Escape and Tab fails where the Escape also closed a completion, even one not yet shown. */
const escapeFreesTab = EditorView.domEventObservers({
  keydown({ key }, view) {
    if (key === "Escape") view.setTabFocusMode(LEAVING_MS);
  },
});

/** What every editor has, whatever its language. */
export function editorSetup(): Extension {
  return [
    lineNumbers(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    history(),
    indentUnit.of("    "),
    indentOnInput(),
    bracketMatching(),
    syntaxHighlighting(classHighlighter),
    keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab]),
    escapeFreesTab,
    errorLine,
    stepLine,
    wrapping,
    theme,
    // The document's own nonce: one that came with a later navigation would not match its policy.
    EditorView.cspNonce.of(document.querySelector<HTMLElement>("script[nonce]")?.nonce ?? ""),
  ];
}
