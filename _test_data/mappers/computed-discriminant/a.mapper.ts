import type { Mapper } from "datamapper";

export interface Row {
  ok: boolean;
  id: string;
}
export type Reply = { ok: true; id: string } | { ok: false };

export const reply = { fields: { ok: (row) => row.ok && row.id !== "" } } satisfies Mapper<Row, Reply>;
