export enum Level {
  Low,
  High,
}

export abstract class Entity {
  constructor(/** @map key */ readonly id: number) {}
}

export class Sensor extends Entity {
  static made = 0;
  private secret = "never copied";
  name = "";
  onChange = (): string => this.secret;
}

export class Alarm extends Entity {
  constructor(
    id: number,
    readonly levels: Map<string, Level | null>,
  ) {
    super(id);
  }
}

export class Page<T> {
  readonly first: T | undefined;
  constructor(
    readonly items: T[],
    total: number,
  ) {
    this.first = total > 0 ? items[0] : undefined;
  }
}

export interface SensorDto {
  key: string;
  name: string;
}
export interface AlarmDto {
  key: string;
  levels: Record<string, "low" | "high" | null>;
}
export interface PageDto {
  items: SensorDto[];
  total: string;
}
