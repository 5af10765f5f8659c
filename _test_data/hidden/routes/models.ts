export interface Login {
  /** @db login_id */
  id: number;
  /** @map - */
  token?: string;
  /**
   * @map -
   * @db hash
   */
  hash: string;
}
export interface LoginRow {
  login_id: number;
  token?: string;
  hash: string;
}

export class Locker {
  id = 1;
  /** @map - */
  private code = "secret";
  getCode(): string {
    return this.code;
  }
}
export interface LockerDto {
  id: number;
  /** @map default="none" */
  code: string;
}
export interface Room {
  locker: Locker;
}
export interface RoomLog {
  locker: unknown;
}

export interface Tree {
  label: string;
  children: Tree[];
}
export interface Garden {
  tree: Tree;
  sign: { kind: "text"; text: string } | { kind: "blank" };
}
