export interface User {
  name: string;
  /** @map - */
  passwordHash: string;
}

export interface Login {
  user: User;
}

export interface AuditEntry {
  user: unknown;
}
