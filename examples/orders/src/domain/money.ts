/** An amount in whole cents, so that sums are exact. */
export interface Money {
  cents: number;
  currency: string;
}
