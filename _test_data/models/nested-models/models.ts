export interface Stop {
  /** @map minutes */
  wait: string;
  driverNote: string;
}

export interface Route {
  stops: Stop[];
  depot: Stop | null;
}

export interface StopDto {
  minutes: number;
}

export interface RouteDto {
  stops: StopDto[];
  depot: StopDto | null;
}
