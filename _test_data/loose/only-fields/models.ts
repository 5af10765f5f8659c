import type { Mapper } from "datamapper";

export interface Token {
  id: number;
  name: string;
  secret: string;
  parent?: Token;
}

export interface TokenView {
  id: number;
  label?: string;
  secret?: string;
  parent?: TokenView;
}

export const tokens = { name: "toView", onlyFields: ["id", "parent"], fields: { label: "name" } } satisfies Mapper<
  Token,
  TokenView
>;

export interface Vault {
  main: Readonly<Token>;
  spares: (Token & { rank: number })[];
}

export interface VaultView {
  main: TokenView;
  spares: Readonly<TokenView>[];
}

export const vaults = { name: "toVaultView" } satisfies Mapper<Vault, VaultView>;

export class Account {
  constructor(readonly props: { id: number; secret?: string }) {}
}

export const accounts = { name: "toAccount", onlyFields: ["id"] } satisfies Mapper<Token, Account>;

export interface Draft {
  id?: number;
  title?: string;
  [key: string]: unknown;
}

export const drafts = {
  name: "toSaved",
  onlyFields: ["title"],
  inverse: { name: "toLoaded", onlyFields: ["id"] },
} satisfies Mapper<Draft, Draft>;
