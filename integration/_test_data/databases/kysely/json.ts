export function addressToJson(address: { city: string }): string {
  return JSON.stringify(address);
}
