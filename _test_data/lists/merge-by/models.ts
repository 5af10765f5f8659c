export interface LinePatch {
  line_id?: string;
  count?: string | null;
}
export interface Patch {
  title?: string | null;
  lines?: LinePatch[];
}

export interface Line {
  /** @map line_id default=0 */
  id: number;
  count: number;
  by?: string;
}
export interface Order {
  title: string | null;
  /** @map merge-by=id */
  lines: Line[];
}

export const lookUp = async (name: string): Promise<{ name: string }> => ({ name });
export interface Plan {
  shifts: { day: string; who: string }[];
}
export interface Rota {
  /** @map merge-by=day */
  shifts?: { day: Date; who: { name: string }; note?: string }[];
}
