export interface Edit {
  title?: string | null;
  meta?: { author?: number };
}
export interface Post {
  /** @map func-from=orUntitled */
  title: string;
  meta?: {
    /** @map func-from=findAuthor */
    author: string;
  };
}
export interface Draft {
  title?: string;
  revision: number;
  meta: { author: string };
}

export interface NodePatch {
  size?: string;
  next?: NodePatch | null;
}
export interface TreeNode {
  size: number;
  next: TreeNode | null;
}

export interface Server {
  /** @map ... prefix=tls_ */
  tls: { cert: string; port: number } | null;
  /** @map log.level */
  level: number;
  limits?: { max: number };
}

export class Limits {
  #daily: number;
  constructor(daily: number) {
    this.#daily = daily;
  }
  get daily(): number {
    return this.#daily;
  }
  set daily(value: number) {
    if (value < 0) throw new RangeError("negative");
    this.#daily = value;
  }
}
export class Money {
  constructor(readonly cents: number) {}
}
export class Account {
  name: string = "a";
  limits: Limits | null = null;
  credit: Money = new Money(0);
}
export interface AccountPatch {
  name?: string;
  limits?: { daily?: number } | null;
  credit?: { cents: number };
}
