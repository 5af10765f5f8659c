export interface Booking {
  id: number;
  madeAt: Date;
  guest: { name: string; phone: string | null };
  state: "held" | "paid";
  /** @map - */
  internalNote?: string;
  referrer: string;
}

export interface BookingRow {
  id: string;
  made_at: number;
  guest_name: string;
  guest_phone?: string;
  state: "HELD" | "PAID";
  /** @map default=1 */
  version: number;
}
