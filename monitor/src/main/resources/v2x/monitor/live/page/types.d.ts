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
  braking: boolean;
  gapM?: number;
  radio: boolean;
  mode?: string;
  policy?: string;
  guard?: boolean;
  guarding: boolean;
  planning: boolean;
  path: number[];
}

type OtherCar = [id: string, x: number, y: number, headingRad: number, lengthM: number, widthM: number];

interface Link {
  from: string;
  to: string;
  delivered: number;
  lost: number;
  loss?: number;
  cut: boolean;
  /** Set by the page, while a cut or a mending waits for the run to move on. */
  pending?: boolean;
  ghost?: Spot;
  ageS?: number;
  silent: boolean;
  lie?: { speedMps: number; accelMps2: number };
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
  others?: OtherCar[];
  signals?: Record<string, string>;
}

interface Sign extends Spot { kind: "post" | "limit" | "meter" | "rsu"; text: string }

interface Scenery {
  surfaces: number[][];
  markings: number[][];
  obstacles: number[][];
  zones: { kind: "jammed" | "stop" | "range"; outline: number[]; fromS: number; untilS: number }[];
  signs: Sign[];
  signals: { light: string; index: number; line: number[] }[];
}

interface Mark { timeS: number; vehicle: string; collision: boolean; text: string }

interface Title {
  key: string;
  name: string;
  durationS: number;
  caption?: string;
  startS: number;
  speed: number;
  roster: string[];
  watchAt?: Spot;
  stand: Spot[];
  follow: string[];
  lapM?: number;
  sharedRadio: boolean;
  onMap: boolean;
  leader?: string;
  platoonLeaders: string[];
}

interface PageStatus {
  title?: Title;
  phase: "starting" | "paused" | "running" | "replay" | "finished" | "interrupted" | "failed";
  speed?: number;
  pausable: boolean;
  restartable: boolean;
  restarting: boolean;
  endS: number;
  marks: Mark[];
  changes: { atS: number; command: Command }[];
  note?: string;
}

interface Answer { maySteer: boolean; standing: PageStatus; sides: string[]; scenes: Scene[] }

interface Command { action: string; value?: number; vehicle?: string; from?: string; to?: string }

// What the page derives from it.

/** One instant: the scene at or before it, with its cars and ghosts moved part of the way to the next. */
interface Moment {
  timeS: number;
  scene: Scene;
  cars: Map<string, Car>;
  links: Link[];
  others: { at: Spot; lengthM: number; widthM: number }[];
  /** The scenes whose messages are still drawn. */
  recent: Scene[];
  pending: Command[];
}

/** What the camera must hold, the car that it moves with, and the direction that points to the right. */
interface ViewTarget { points: Point[]; centreCar?: Car; alongRad?: number }

/** One value for each line of each chart. */
interface Sample { timeS: number; speed: (number | null)[]; gap: (number | null)[]; age: (number | null)[]; busy: (number | null)[] }
