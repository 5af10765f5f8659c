export interface Rule {
  name: string;
}

export interface Stage {
  id: number;
  rules: (Rule & { audience: number[] })[];
  token: string;
}

export interface StageDto {
  id: number;
  rules: Rule[];
  firstRule?: Rule;
  token?: string;
}
