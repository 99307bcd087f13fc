type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const isField = (element: Element): element is Field => element.matches(":is(input, select, textarea)[name]:enabled");

function valueOf(field: Field): unknown {
  if (field.type === "checkbox") return field.matches(":checked");
  if (field.type === "number") return field.value === "" ? null : Number(field.value);
  return field.type === "datetime-local" && field.value === "" ? null : field.value;
}

/** A form's named fields as JSON has them: a number or a time that is left empty is null. */
export function valuesOf(form: HTMLFormElement): Record<string, unknown> {
  const fields = [...form.elements].filter(isField).filter((field) => !field.matches("[type=radio]:not(:checked)"));
  return Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]));
}
