import { eq } from "drizzle-orm";
import type { PgliteDatabase } from "drizzle-orm/pglite";
import type { CustomerResponse } from "./api.js";
import {
  convertCustomerRowToCustomer,
  convertCustomerToCustomerChanges,
  convertCustomerToCustomerResponse,
  readCustomerPatch,
  updateCustomerFromCustomerPatch,
} from "./customer.gen.js";
import type { Customer } from "./domain.js";
import { customers } from "./schema.js";

/** GET /customers/:id */
export async function getCustomer(db: PgliteDatabase, id: number): Promise<CustomerResponse | undefined> {
  const [row] = await db.select().from(customers).where(eq(customers.id, id));
  return row && convertCustomerToCustomerResponse(convertCustomerRowToCustomer(row));
}

/** PATCH /customers/:id. A bad body throws a ConversionError, which a server would answer with 400. */
export async function patchCustomer(
  db: PgliteDatabase,
  id: number,
  body: unknown,
): Promise<CustomerResponse | undefined> {
  // Keys that CustomerPatch lacks are dropped here, so a client cannot set its own discount.
  const patch = readCustomerPatch(body);
  return db.transaction(async (tx) => {
    const [row] = await tx.select().from(customers).where(eq(customers.id, id)).for("update");
    if (row === undefined) return undefined;
    const customer: Customer = updateCustomerFromCustomerPatch(convertCustomerRowToCustomer(row), patch);
    await tx.update(customers).set(convertCustomerToCustomerChanges(customer)).where(eq(customers.id, id));
    return convertCustomerToCustomerResponse(customer);
  });
}
