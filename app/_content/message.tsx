/** A paragraph of plain text with code between backticks, as feedback and the functions' docs are written. */
export function Message({ text }: { text: string }) {
  return <p>{text.split(/`([^`]+)`/).map((part, i) => (i % 2 === 1 ? <code key={i}>{part}</code> : part))}</p>;
}
