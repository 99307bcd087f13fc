import { notFound } from "next/navigation";
import { Refusal } from "../../classroom/errors.ts";

/** To a page's reader, what is refused does not exist. */
export async function orNotFound<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Refusal) notFound();
    throw error;
  }
}
