/** The form in which `createdAt`, `created_at` and `CREATED-AT` are equal. */
export function looseKey(key: string): string {
  return key.normalize("NFC").replace(/[_-]/g, "").toLowerCase();
}
