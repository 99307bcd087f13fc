/** A program's types are removed and not checked, so the API checks what the engine would take on trust. */

export function checkWhole(value: number, least: number, what: string): void {
  if (!Number.isInteger(value) || value < least) {
    throw new TypeError(`${what} must be a whole number of ${least} or more, and is ${String(value)}.`);
  }
}

export function checkChoice(value: string, choices: readonly string[], what: string): void {
  if (!choices.includes(value)) throw new TypeError(`${what} is one of ${choices.join(", ")}, and got ${value}.`);
}
