import type { Mapper } from "datamapper";

export interface Owner {
  userName: string;
  /** @map - */
  passwordHash?: string;
}

export interface Job {
  jobId: number;
  runAt?: Date;
  owner: Owner;
  byRegion: Record<string, Owner>;
  /** @map X-Trace */
  traceId: string;
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export const reader = { name: "read", keys: "snake_case", inverse: { name: "write" } } satisfies Mapper<unknown, Job>;

export const env = { name: "toEnv", keys: "CONSTANT_CASE" } satisfies Mapper<Owner, Record<string, string>>;

export const json = { name: "toJson", keys: "kebab-case" } satisfies Mapper<Owner[], Json>;

export interface Headers {
  hostName: string;
  [key: `x-${string}`]: [number, ...(Owner & { rank: number })[]];
}

export const headers = { name: "toHeaders", keys: "snake_case" } satisfies Mapper<Headers, unknown>;
