export interface Lazy<T> {
  read: () => T;
}

export interface Order {
  parts: Lazy<Lazy<{ n: string }[]>>;
  /** @lookup */
  code: string;
  note: string | number;
  plain: string | number;
}
export interface OrderDto {
  parts: { n: number }[];
  code?: string;
  /** @upper */
  note: string;
  plain: string;
}

export interface Label {
  /** @upper */
  text: string;
}
