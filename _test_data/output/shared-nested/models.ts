export interface Money {
  amount: number;
}
export interface MoneyDto {
  amount: string;
}
export interface Bill {
  total: Money;
}
export interface BillDto {
  total: MoneyDto;
}
export interface Refund {
  total: Money | null;
  parts: Money[];
  tip?: Money;
}
export interface RefundDto {
  total: MoneyDto | null;
  parts: MoneyDto[];
  tip?: MoneyDto;
}
