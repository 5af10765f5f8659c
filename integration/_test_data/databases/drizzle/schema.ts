import { bigint, jsonb, numeric, pgEnum, pgTable, serial, text, timestamp } from "drizzle-orm/pg-core";

export const role = pgEnum("role", ["admin", "read_only"]);

const stamps = {
  /** @map joined */
  createdAt: timestamp("created_at").notNull().defaultNow(),
};

export const users = pgTable("users", {
  id: serial().primaryKey(),
  /** @map email */
  mail: text("mail_address").notNull(),
  secret: text(), // @map -
  role: role().notNull(),
  balance: numeric().notNull(),
  visits: bigint({ mode: "bigint" }).notNull(),
  settings: jsonb().$type<{ theme: string }>(),
  raw: jsonb().notNull(),
  ...stamps,
});

export const posts = pgTable("posts", (column) => ({
  /** @map headline */
  title: column.text().notNull(),
}));

export type UserRow = typeof users.$inferSelect;
