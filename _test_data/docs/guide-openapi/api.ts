// The shape of what openapi-typescript writes.
export interface components {
  schemas: {
    Pet: { name: string; born_at: string };
  };
}
