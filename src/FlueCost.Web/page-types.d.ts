// Types for checking the page. They are kept out of Page, since every file there is served.
// The answers follow FlueCost.Results, PageRoutes and PageJson, and list only the members that the page reads.

/** The keys of a case file, and their texts. */
export type Case = Record<string, string | undefined>;

export interface ProblemDetails {
  detail: string;
  code?: string;
  input?: string | null;
}

/** Where people read other units than an answer holds. The factor multiplies its figures. */
export interface Shown {
  label: string;
  unit: string;
  factor: number;
}

export interface Line {
  id: string;
  label: string;
  /** A text for a choice, and null where the line is not defined. */
  value: number | string | null;
  unit: string;
  source: string;
  section: string;
  /** Only an input has one. */
  origin?: string;
  note?: string;
  reason?: string;
  shown?: Shown;
}

/** What a field needs of an input. An id that no model has gets no more than the first three. */
export interface Input {
  id: string;
  label: string;
  unit: string;
  default?: string | null;
  origin?: string | null;
  options?: string[] | null;
  range?: { min: number | null; max: number | null } | null;
  help?: string | null;
  /** The input whose box it shares, where the server does not know it by its own id. */
  like?: string;
}

export interface Model {
  id: string;
  title: string;
  pollutants: string[];
  money: string;
}

export interface Description extends Model {
  inputs: Input[];
}

/** From PageFiles.Describe. */
export interface Setup {
  version: string;
  shared: string[];
  inputs: Input[];
  /** The inputs of a quote, under a stand-in for its name. */
  quote: Input[];
  techniques: { id: string; name: string; pollutant: string; needs_filter: boolean }[];
  /** Each family's name in words. */
  families: Record<string, string>;
  /** Those that a study may prefer. */
  methods: string[];
  /** By input and system, where the unit is not the declared one. An emission rate has no factor. */
  boxes: Record<
    string,
    Record<string, { unit: string; factor: number | null; offset: number } | undefined> | undefined
  >;
  /** The system of units that goes with each money. */
  systems: Record<string, string>;
  moneys: string[];
  signs: Record<string, string | undefined>;
  /** The names of those that a study can cut, by id. */
  pollutants: Record<string, string>;
  screened: string[];
  rules: string[];
  distributions: string;
  samples: number;
  seed: number;
  table_bytes: number;
  examples: Case[];
  fleets: string[];
}

export interface Explanation extends Line {
  money: string;
  model: string;
  report: string;
  formula: string | null;
  formula_with_numbers: string | null;
  conversion: string | null;
  rests_on: Line[];
}

/** A line of one of a report's estimates. */
interface LineLink {
  text: string;
  estimate: number;
  line: string;
}

export interface Calculation {
  text: string;
  label: string;
  value: string;
  formula: string;
  terms: Fact[];
}

type Figure = string | LineLink | Calculation;

interface Fact {
  label: string;
  figure: Figure;
}

export interface Column {
  label: string;
  style?: string | null;
}

export interface TableBlock {
  kind: 'table';
  columns: Column[];
  rows: Figure[][];
  /** The places of the rows that are totals. */
  totals: number[];
}

export interface Bar extends Fact {
  value: number;
  marked: boolean;
}

export interface BarGroup {
  name: string | null;
  bars: Bar[];
  band: { label: string; low: Bar; high: Bar } | null;
}

export interface BarsBlock {
  kind: 'bars';
  axis: string;
  groups: BarGroup[];
}

/** An element of SVG. */
export interface Drawing {
  tag: string;
  attributes: Record<string, string>;
  text: string | null;
  children: Drawing[];
}

/** `starts` marks the heading of a part of the report, as against a caption or a sub-heading. */
export type Block = { heading: string | null; starts: boolean; folded: boolean; warning: boolean; notes: string[] } & (
  | { kind: 'section' }
  | { kind: 'lead' | 'paragraph' | 'verbatim'; text: string }
  | { kind: 'list'; items: string[] }
  | { kind: 'facts'; items: Fact[] }
  | { kind: 'chart'; wide: Drawing; narrow: Drawing }
  | TableBlock
  | BarsBlock
);

/** The inputs as a result took them. */
export interface Used {
  money: string;
  /** What 1 lb/MMBtu is in mg/Nm3 on the plant, if its fuel settles that. */
  concentration: number | null;
  values: ValueUsed[];
}

export interface Report {
  title: string;
  subtitle: string;
  outcome: string | null;
  blocks: Block[];
  estimates: { model: string; case: Case }[];
  warnings: { input: string | null; message: string }[];
  used: Used | null;
}

export interface Upload {
  name: string;
  base64: string;
}

export interface CaseRequest {
  case: Case;
  units?: string;
}

export interface ModelRequest extends CaseRequest {
  model: string;
}

/** Text that is no plain number is sent as it is, for the server to refuse. */
type Count = number | string;

/** What each route is posted. */
export interface Requests {
  case: { case: Case } | { file: Upload };
  explain: ModelRequest & { line: string };
  estimate: ModelRequest;
  compare: CaseRequest & { pollutant: string; methods?: string[]; threshold?: Count };
  comply: CaseRequest & { rule?: string; methods?: string[] };
  uncertainty: ModelRequest & { samples?: Count; seed?: Count; lines?: string[] };
  fleet: CaseRequest & {
    table: Upload;
    emissions?: Upload;
    pollutants: string[];
    methods?: string[];
    columns?: string[];
    where?: string[];
    cuts?: string[];
    states?: string[];
    year?: Count;
    sheet?: string;
    decimal?: string;
    encoding?: string;
  };
}

/** What the API answers. A view gets a report. */
export interface Answers {
  case: { case: Case };
  explain: Explanation;
}

/** What each path gives to a GET. */
export interface Documents {
  '/page/setup.json': Setup;
  '/api/models': { models: Model[] };
  [path: `/api/models/${string}`]: Description;
}

// The rest are the page's own.

type Absent = null | undefined | false;

export type Child = Node | string | number | Absent | Child[];

export type Attributes = Record<
  string,
  string | number | boolean | Absent | ((event: Event) => unknown) | Record<string, string>
>;

/** The element for a name such as "td.number". */
export type ElementOf<Name extends string> = Name extends `${infer Tag}.${string}`
  ? ElementOf<Tag>
  : Name extends keyof HTMLElementTagNameMap
    ? HTMLElementTagNameMap[Name]
    : HTMLElement;

/** What a change puts out of date. */
export type Stale = 'result' | 'form' | 'view';

/** One of our columns, and the header of a user's list that it most likely is. */
export interface ListField {
  name: string;
  required: boolean;
  likely: string | null;
  example: string | null;
}

export interface PlantList {
  headers: string[];
  values: Record<string, string[]>;
  running: [header: string, value: string] | null;
  fields: ListField[];
}

/** The parts of the question, as against the case, each as the text of its field. */
export interface Question {
  model: string;
  pollutant: string;
  rule: string;
  methods?: string;
  threshold?: string;
  units?: string;
  samples?: string;
  seed?: string;
  lines?: string;
  cuts?: string;
  year?: string;
  states?: string;
  sheet?: string;
  decimal?: string;
  encoding?: string;
}

export interface State extends Question {
  case: Case;
  view: string;
}

export type Choice = [value: string, text: string];

export type Choices = (Choice | { group: string; options: Choice[] })[];

export interface Field {
  id: string;
  label: string;
  unit?: string;
  hint?: Child;
  value?: string;
  placeholder?: string;
  options?: Choices | null;
  onChange: (text: string) => void;
  onRemove?: () => void;
}

export interface Layout {
  inputs: Input[];
  short: string[];
  lead?: Child;
  /** Titled sets of ids, each folded in plain view. */
  folds?: Record<string, string[]>;
  hasQuotes?: boolean;
  isPlant?: boolean;
  money?: string;
}

export interface ValueUsed {
  id: string;
  value: Line['value'];
  unit?: string;
  origin?: string | null;
}

export type DrawFigure = (figure: Figure) => Child;

/** How the box for an input reads and shows numbers. */
export interface Box {
  unit: string;
  declared: string;
  /** Null for an emission rate, which takes a flue gas to convert. */
  fromDeclared: (value: number) => number | null;
  toCase: (text: string) => string;
  fromCase: (text: string) => string;
}

export interface Subject extends ModelRequest {
  setByStudy?: string[];
}

export type Sheet = [title: string, body: Child];

export type SheetLoader = (signal: AbortSignal) => Sheet | Promise<Sheet>;

export type ViewRoute = 'compare' | 'estimate' | 'comply' | 'uncertainty' | 'fleet';

export interface View<Route extends ViewRoute = ViewRoute> {
  route: Route;
  name: string;
  controls(): Child;
  form(): Layout | Promise<Layout>;
  /** Undefined while there is nothing to ask, and then the invitation is shown. */
  request(): Requests[Route] | undefined;
  invitation?(): Child;
  subject(request: Requests[Route]): string;
  /** Whether its report can be had as a Word file. */
  isAnalysis?: boolean;
  /** Shown in the empty boxes whose inputs the result does not name. */
  defaults?: ValueUsed[];
}
