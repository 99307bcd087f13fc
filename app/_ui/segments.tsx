import styles from "./segments.module.css";
import { useInBrowser } from "./use-in-browser.ts";

interface Props<Option> {
  /** The group's name, where the buttons' own do not say what is chosen. */
  readonly label?: string;
  /** For the main choice of a card, whose buttons may need more than one line. */
  readonly large?: boolean;
  readonly className?: string;
  readonly options: readonly Option[];
  readonly current: Option;
  readonly nameOf?: (option: Option) => string;
  readonly onChoose: (option: Option) => void;
}

/** A row of buttons, of which one is current. */
export function Segments<Option extends string | number>(props: Props<Option>) {
  const { label, large, className = "", options, current, nameOf = String, onChoose } = props;
  const ready = useInBrowser();
  return (
    <div role={label && "group"} aria-label={label} className={`${styles.segments} ${className}`} data-large={large}>
      {options.map((option) => (
        <button
          key={option}
          type="button"
          disabled={!ready}
          aria-current={option === current}
          onClick={() => onChoose(option)}
        >
          {nameOf(option)}
        </button>
      ))}
    </div>
  );
}
