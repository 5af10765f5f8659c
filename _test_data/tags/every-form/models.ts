export interface Order {
  /** @map order_no */
  id: number;
  /** @map customer.email */
  email: string;
  /** @map ... prefix=ship_ */
  shipping: { street: string; zip: number };
  /** @map total func-to=formatCents func-from=parseCents default=0 */
  cents: number;
  /** @map coupon,omitempty */
  voucher?: string;
  /** @map . func-from=headline */
  title: string;
  /** @map - */
  margin?: number;
}

export interface OrderDto {
  order_no: string;
  customer: { email: string };
  ship_street: string;
  ship_zip: string;
  total?: string;
  coupon: string | null;
}
