export interface Point {
  x: number;
}

export interface Route {
  stops: [string, ...Point[]];
}

export interface RouteDto {
  stops: [string, ...string[]];
}

export function showPoint(point: Point): string {
  return `@${point.x}`;
}
