import type { Transaction } from "../database/transactions.ts";
import type { Listing } from "./catalogue.ts";

/**
 * Keeps an exercise from being deleted until the transaction ends. False if it is gone already. No foreign key can do
 * this, because public exercises have no row.
 */
export async function holdExercise(transaction: Transaction, { exercise, courseId }: Listing): Promise<boolean> {
  if (!courseId) return true;
  return (await transaction.$executeRaw`SELECT FROM "AuthoredExercise" WHERE id = ${exercise.id} FOR KEY SHARE`) > 0;
}
