/** Which quilts of an order are wanted. */
export interface Selection {
  /** All three give the same quilts. The default, "network", is by far the fastest. */
  method?: "network" | "graph" | "cover";
  /** Only this side. */
  side?: number;
  /** Only quilts with no smaller rectangle of squares inside. */
  simple?: boolean;
  /** Only quilts with no two sizes equal. */
  perfect?: boolean;
  /** Only share i of m, from 0. The shares are disjoint and together are the whole. */
  part?: [index: number, count: number];
}

/** The same object as `perkins count --json` prints. */
export interface Counts {
  order: number;
  /** Up to symmetry. */
  quilts: number;
  /** With each orientation counted apart. */
  oriented: number;
  size_collections: number;
  by_side: Record<string, number>;
  /** These three come only with the "graph" method. */
  graphs_considered?: number;
  graphs_solved?: number;
  solutions?: number;
}

/** A square by its North-West corner. x points East and y points South. */
export interface Square {
  x: number;
  y: number;
  size: number;
}

export interface Dissection {
  order: number;
  width: number;
  height: number;
  /** In tablecode order: North to South, then West to East. */
  squares: Square[];
  tablecode: string;
  bouwkamp: string;
  symmetry: "none" | "diagonal" | "axis" | "half-turn" | "both-diagonals" | "both-axes" | "quarter-turn" | "full";
  crosses: number;
  prime: boolean;
  simple: boolean;
  perfect: boolean;
}

/** Text in any notation, an array as JSON would write one, or the result of `parse`. */
export type Code = string | readonly number[] | readonly (readonly number[])[] | readonly Square[] | Dissection;

export interface Graph {
  /** "N", "E", "S" and "W", and then "a", "b", … for the squares in tablecode order. */
  vertices: string[];
  /** Each points South or East. The four edges between the cardinals are left out. */
  edges: { from: string; to: string; colour: "north-south" | "west-east" }[];
}

export interface GraphOptions {
  /** How to resolve each cross, North to South. The default is 0. */
  crosses?: readonly (0 | 1 | 2 | 3)[];
}

/** The settings of `perkins draw`. */
export interface Style extends GraphOptions {
  preset?: "colour" | "journal" | "slides" | "wynn";
  /** The default is "graph" for one dissection, and "none" for a plate. */
  overlay?: "graph" | "network" | "both" | "none";
  /** Views side by side, in place of the overlay: "squares", "graph", "network", or a sum such as "squares+graph". */
  panels?: readonly string[];
  /** Whether the squares are drawn out of scale, so that each has room for its label or vertex. The default is "off". */
  spread?: "auto" | "on" | "off" | boolean;
  /** The letters of the only squares to draw, with the edges or wires among them. */
  only?: readonly string[];
  /** The only layers to draw. The frame and the scale do not depend on them. */
  layers?: readonly ("squares" | "labels" | "vertices" | "north-south" | "west-east" | "cardinals" | "network")[];
  /** Whether labels such as "2x+y", "L_a" and "x^2" are set as mathematics. */
  maths?: boolean;
  /** Colours of your own, such as "north-south=#0072b2,shade=#fc0,fills=none". */
  colours?: string | readonly string[];
  /** What is written under each panel: "auto", "none", or a template such as "side {side}" or "({letter})". */
  titles?: string;
  /** Whether all the panels are drawn in one unit. */
  sameScale?: boolean;
  /** Whether a spread figure says "not to scale". Without it, say so in a caption of your own. */
  scaleNote?: boolean;
  /** A letter that names the network's nodes: "N" gives N₁, N₂ and so on, from the top. */
  nodeNames?: string;
  /** The most that the figure takes, in millimetres. */
  width?: number;
  height?: number;
  /** Of a plate, or of panels. */
  columns?: number;
  /** In points. */
  line?: number;
  font?: number;
  /** A label that does not fit its square at this size stands on a leader. */
  minFont?: number;
  labels?: "sizes" | "letters" | "none";
  /** Squares with labels of their own: "a,b=?" shows the size of a, and writes ? in b. */
  label?: string | readonly string[];
  fills?: boolean;
  cardinals?: boolean;
  grid?: boolean;
  orientation?: "given" | "90" | "180" | "270" | "mirror" | "flip" | "transpose" | "antitranspose";
  caption?: string;
  /** The letters of the squares to shade. */
  shade?: readonly string[];
  /** A traverse, such as "N-a-d-S", or a pocket, such as "pocket-2". */
  highlight?: string;
  /** Whether a crowded region is magnified, or the letters of the squares to magnify. The default is false. */
  inset?: "auto" | boolean | readonly string[];
}

export interface DrawOptions extends Style {
  /** "standalone" is a whole LaTeX document. The default is "svg". */
  format?: "svg" | "pdf" | "tikz" | "standalone" | "png";
  /** Of a PNG. */
  dpi?: number;
  /** The order of a plate. */
  sort?: "given" | "largest" | "smallest" | "fewest-crosses" | "most-crosses" | "symmetric" | "varied";
}

export interface Figure {
  /** A `Uint8Array<ArrayBuffer>`, as `new Blob` wants, spelt so that TypeScript before 5.7 can read it. */
  bytes: ReturnType<Uint8Array["slice"]>;
  /** Sentences on where it is not all that was asked for, such as labels that had no room. */
  notes: string[];
}

/** The canonical tablecode of each quilt of an order up to 21 (26 if simple or perfect), found as it is asked for. */
export function enumerate(order: number, options?: Selection): Generator<string, void>;

/** Counts the quilts of an order up to 21 (26 if simple or perfect). */
export function count(order: number, options?: Selection): Counts;

export interface Fewest {
  side: number;
  /** The number of squares in the best quilt that we know. */
  order: number;
  /** No quilt of this side has fewer. */
  lower_bound: number;
  /** Whether the two are equal. */
  proved: boolean;
  /** If it is proved, the exhaustive run that rules out one square fewer. */
  proof: string | null;
  tablecode: string;
}

/** The quilt with the fewest squares that we know, for a side up to 10^15. */
export function fewest(side: number): Fewest;

export interface FewestRectangle {
  width: number;
  height: number;
  /** The number of squares in the best tiling that we find. Their sizes may have a common factor. */
  order: number;
  /** No tiling of this rectangle has fewer. */
  lower_bound: number;
  /** Whether the two are equal. */
  proved: boolean;
  /** There is none for more than 5,000 squares. */
  tablecode: string | null;
}

/** The tiling of a rectangle by the fewest squares that we find, for sides up to a million. It may take seconds. */
export function fewestRectangle(width: number, height: number): FewestRectangle;

/** Reads any squared rectangle. An error names the square and the cause. */
export function parse(code: Code): Dissection;

/**
 * The canonical tablecodes of all that come from a dissection by turning rectangles of its squares, itself included,
 * with the greatest first. The limits are 40 squares and 100,000 members.
 */
export function family(code: Code): string[];

/** The coloured, directed graph of a dissection. */
export function graph(code: Code, options?: GraphOptions): Graph;

/** An SVG file, the same byte for byte as `perkins draw` writes. */
export function svg(code: Code, options?: Style): string;

/** The file that `perkins draw` writes. Several codes make a plate, and an exported file opens again. */
export function draw(codes: Code | Uint8Array | readonly (string | Dissection | Uint8Array)[], options?: DrawOptions): Figure;
