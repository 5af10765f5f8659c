export interface Plan {
  /** @unit cm */
  width: number;
  /** @unit cm */
  shelves: (number | null)[];
  rooms: number;
}

export interface PlanDto {
  /** @unit m */
  width: string;
  /** @unit m */
  shelves: (number | null)[];
  rooms: string;
}
