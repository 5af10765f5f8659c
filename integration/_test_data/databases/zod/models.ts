export interface CategoryDto {
  label: string;
  children: CategoryDto[];
}

export interface OrderDto {
  id: string;
  count: number;
  placed: string;
  payment: { kind: "Card"; digits: number } | { kind: "BankTransfer"; iban: string };
  category: CategoryDto;
  meta: { source: string };
}

export interface RefundDto {
  count?: string;
  token?: string;
  why?: string;
}
