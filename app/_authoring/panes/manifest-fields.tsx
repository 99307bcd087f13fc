import { useTranslations } from "next-intl";
import { useState, type ComponentProps } from "react";
import { Field } from "../../_forms/field.tsx";
import { Notice } from "../../_ui/notice.tsx";
import { keysAt, textAt, type Manifest, type Path } from "../manifest.ts";

export function BrokenManifest() {
  return <Notice>{useTranslations("authoring")("brokenManifest")}</Notice>;
}

interface TextProps {
  readonly manifest: Manifest;
  readonly path: Path;
  readonly label: string;
  readonly long?: boolean;
}

/** One field, or one for each language that the text is written in. */
export function TextFields({ manifest: { document, edit }, path, label, long }: TextProps) {
  const Control = long ? "textarea" : "input";
  const languages = keysAt(document, path);
  const fields = languages.map((lang) => ({ name: `${label} (${lang})`, at: [...path, lang] }));
  return (fields.length > 0 ? fields : [{ name: label, at: path }]).map(({ name, at }) => (
    <Field key={name} label={name}>
      <Control value={textAt(document, at)} onChange={({ target }) => edit((each) => each.setIn(at, target.value))} />
    </Field>
  ));
}

interface ValueProps extends Omit<ComponentProps<"input">, "onChange" | "value"> {
  readonly value: string;
  readonly onValue: (text: string) => void;
  /** For a name: while it is half typed it may be empty, or the same as another. */
  readonly onlyOnBlur?: boolean;
}

/** While it has the focus it shows what was typed, which YAML may spell in another way. */
export function ValueInput({ value, onValue, onlyOnBlur, ...props }: ValueProps) {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      {...props}
      value={typed ?? value}
      spellCheck={false}
      onChange={({ target }) => {
        setTyped(target.value);
        if (!onlyOnBlur) onValue(target.value);
      }}
      onPasteCapture={() => {
        // Pasted cells may change the value without a change event.
        if (!onlyOnBlur) setTyped(undefined);
      }}
      onBlur={() => {
        if (onlyOnBlur && typed !== undefined) onValue(typed);
        setTyped(undefined);
      }}
    />
  );
}
