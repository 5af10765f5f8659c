export class Colour {
  constructor(
    readonly hex: string,
    readonly isDefault: boolean,
  ) {}
}
export interface Profile {
  id: string;
  ref?: string | Date;
  team?: { name: string };
  teamName?: string;
  teamSize?: number;
  colour: Colour;
  accent: Colour | null;
  /** @map . func-from=countKeys */
  keys: number;
}
export interface Twins {
  userId?: number;
  user_id?: number;
}
