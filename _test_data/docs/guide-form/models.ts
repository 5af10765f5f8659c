export interface Search {
  tags: string[];
  inStock: boolean;
  maxPrice?: number;
}
