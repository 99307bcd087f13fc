import type { Prisma, PrismaClient } from "../generated/client.ts";

export type Transaction = Prisma.TransactionClient;

/** In a deadline's burst it is better to wait for a connection than to refuse work after Prisma's two seconds. */
const PATIENCE = { maxWait: 30_000, timeout: 30_000 };

export function inTransaction<T>(prisma: PrismaClient, work: (transaction: Transaction) => Promise<T>): Promise<T> {
  return prisma.$transaction(work, PATIENCE);
}

/** For several readings that must all see the same moment. */
export function inSnapshot<T>(prisma: PrismaClient, work: (snapshot: Transaction) => Promise<T>): Promise<T> {
  return prisma.$transaction(work, { ...PATIENCE, isolationLevel: "RepeatableRead" });
}

/** Waits for the lock of that name, and holds it until the transaction ends. */
export async function lockNamed(transaction: Transaction, name: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

/** The same lock, which others may share but no one may have alone. */
export async function shareNamed(transaction: Transaction, name: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${name}, 0))`;
}
