export interface LinkRow {
  size: string;
  next?: LinkRow;
  weight: string;
}
export class Link {
  size = 0;
  next?: Link;
  weight = 0;
}

export const built: number[] = [];

export interface TeamRow {
  id: string;
  parent?: TeamRow;
  teams: TeamRow[];
  size: string;
}
export class Team {
  parent?: Team;
  teams: Team[] = [];
  size = 0;

  constructor(readonly id: number) {
    if (id < 0) throw new RangeError("an id is not negative");
    built.push(id);
  }
}
