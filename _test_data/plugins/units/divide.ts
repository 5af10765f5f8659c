export const divide = (value: number, by: number): number => value / by;
