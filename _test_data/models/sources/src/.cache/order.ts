export interface Order {
  stale: true;
}
