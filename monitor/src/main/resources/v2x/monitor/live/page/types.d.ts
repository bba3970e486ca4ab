// What the server sends. Scene.java, RoadScenery.java and PageStatus.java say what the fields mean.

interface Point { x: number; y: number }

interface Spot extends Point { headingRad: number }

interface Car {
  id: string;
  at: Spot;
  positionM: number;
  lengthM: number;
  widthM: number;
  speedMps: number;
  accelMps2: number;
  gapM?: number;
  radio: boolean;
  mode?: string;
  policy?: string;
  guard?: boolean;
  guarding: boolean;
  planning: boolean;
  path: number[];
}

interface Link {
  from: string;
  to: string;
  delivered: number;
  lost: number;
  loss?: number;
  cut: boolean;
  ghost?: Spot;
  ageS?: number;
  silent: boolean;
}

interface Scene {
  timeS: number;
  cars: Car[];
  links: Link[];
  loss?: number;
  busy?: { mean: number; max: number; lastSecond: number };
  setLoss?: number;
  setDelayS?: number;
  setBackgroundPerKm?: number;
  collisions: number;
  apps?: { delivered: number; lost: number };
}

interface Sign extends Spot { kind: "post" | "limit" | "rsu"; text: string }

interface Scenery {
  surfaces: number[][];
  markings: number[][];
  obstacles: number[][];
  zones: { kind: "jammed" | "stop" | "range"; outline: number[]; fromS: number; untilS: number }[];
  signs: Sign[];
}

interface Mark { timeS: number; vehicle: string; collision: boolean; text: string }

interface Title { key: string; name: string; durationS: number; roster: string[]; watchAt?: Spot; lapM?: number; sharedRadio: boolean }

interface PageStatus {
  title?: Title;
  phase: "starting" | "paused" | "running" | "replay" | "finished" | "interrupted" | "failed";
  speed?: number;
  pausable: boolean;
  restartable: boolean;
  endS: number;
  marks: Mark[];
  note?: string;
}

interface Answer { maySteer: boolean; standing: PageStatus; scenes: Scene[] }

interface Command { action: string; value?: number; vehicle?: string; from?: string; to?: string }

// What the page derives from it.

/** One instant: the scene at or before it, with its cars and ghosts moved part of the way to the next. */
interface Moment {
  timeS: number;
  scene: Scene;
  cars: Map<string, Car>;
  links: Link[];
  /** The scenes whose messages are still drawn. */
  recent: Scene[];
}

/** One value for each line of each chart. */
interface Sample { timeS: number; speed: (number | null)[]; gap: (number | null)[]; age: (number | null)[]; busy: (number | null)[] }
