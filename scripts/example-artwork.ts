// Writes examples/artwork.zip: a two-layer 50 x 32 mm sensor board. Run with `npx tsx scripts/example-artwork.ts`.
import { strToU8, zipSync } from 'fflate';
import { writeFileSync } from 'node:fs';

type At = readonly [x: number, y: number];

interface Pad {
  readonly at: At;
  readonly shape: 'C' | 'R' | 'O';
  readonly size: At;
  readonly drill?: number;
  readonly via?: boolean;
  readonly ground?: boolean;
}

const [WIDTH, HEIGHT, CORNER] = [50, 32, 3];
const [CLEARANCE, PULL_BACK, MASK_MARGIN, MOUNTING_HOLE] = [0.25, 0.5, 0.05, 3.2];

const land = (x: number, y: number, width: number, height: number): Pad => ({
  at: [x, y],
  shape: 'R',
  size: [width, height],
});
const via = (x: number, y: number, ground = false): Pad => ({
  at: [x, y],
  shape: 'C',
  size: [0.7, 0.7],
  drill: 0.3,
  via: true,
  ground,
});
const pin = (x: number, y: number, ground = false): Pad => ({
  at: [x, y],
  shape: 'C',
  size: [1.8, 1.8],
  drill: 1,
  ground,
});
const ROWS = [17.905, 16.635, 15.365, 14.095];
const PADS: readonly Pad[] = [
  ...ROWS.flatMap((y) => [land(22.3, y, 1.6, 0.6), land(27.7, y, 1.6, 0.6)]),
  ...[
    [25, 23],
    [35, 19.81],
    [35, 12.19],
  ].flatMap(([x = 0, y = 0]) => [land(x - 1, y, 1, 1.3), land(x + 1, y, 1, 1.3)]),
  ...[pin(6, 19.81), pin(6, 17.27), pin(6, 14.73), pin(6, 12.19, true), pin(44, 19.81), pin(44, 16), pin(44, 12.19)],
  ...[via(22.3, 12, true), via(22, 23, true), via(30.5, 15.365), via(39, 16), via(12, 7, true), via(38, 7, true)],
  { at: [25, 5], shape: 'O', size: [3, 1.6], drill: 0.8, ground: true },
];
const SLOT_TRAVEL = 1.4;
const MOUNTS: readonly At[] = [
  [4, 4],
  [46, 4],
  [4, 28],
  [46, 28],
];
const TOP_TRACES: readonly (readonly [number, ...At[]])[] = [
  [0.5, [6, 19.81], [12, 19.81], [18, 25.81], [26, 25.81], [26, 23], [27.7, 21.3], [27.7, 17.905]],
  [0.2, [6, 17.27], [11, 17.27], [12.08, 16.19], [18, 16.19], [19.715, 17.905], [22.3, 17.905]],
  [0.2, [6, 14.73], [11, 14.73], [12.08, 15.81], [19, 15.81], [19.825, 16.635], [22.3, 16.635]],
  [0.5, [22.3, 15.365], [22.3, 12]],
  [0.5, [24, 23], [22, 23]],
  [0.25, [27.7, 16.635], [30, 16.635], [33.175, 19.81], [34, 19.81]],
  [0.25, [27.7, 15.365], [30.5, 15.365]],
  [0.25, [27.7, 14.095], [30, 14.095], [31.905, 12.19], [34, 12.19]],
  [0.25, [36, 19.81], [44, 19.81]],
  [0.25, [36, 12.19], [44, 12.19]],
  [0.25, [39, 16], [44, 16]],
];
const CROSSING: readonly At[] = [
  [30.5, 15.365],
  [31.135, 16],
  [39, 16],
];

const xy = ([x, y]: At) => `X${Math.round(x * 1e6)}Y${Math.round(y * 1e6)}`;
const lines = (path: readonly At[]) => path.map((at, index) => `${xy(at)}D0${index === 0 ? 2 : 1}*`);

function roundedBoard(inset: number): string[] {
  const [left, right, low, high, radius] = [inset, WIDTH - inset, inset, HEIGHT - inset, CORNER - inset];
  const side = (to: At, around: At, [i, j]: At) => [
    `G01${xy(to)}D01*`,
    `G03${xy(around)}I${i * radius * 1e6}J${j * radius * 1e6}D01*`,
  ];
  return [
    `${xy([CORNER, low])}D02*`,
    ...side([WIDTH - CORNER, low], [right, CORNER], [0, 1]),
    ...side([right, HEIGHT - CORNER], [WIDTH - CORNER, high], [-1, 0]),
    ...side([CORNER, high], [left, HEIGHT - CORNER], [0, -1]),
    ...side([left, CORNER], [CORNER, low], [1, 0]),
    'G01*',
  ];
}

/** `body` may write `<C,0.2>` to select an aperture; the definitions are gathered into the header. */
function gerber(fileFunction: string, body: readonly string[]): string {
  const apertures = [...new Set(body.filter((line) => line.startsWith('<')))];
  const code = (aperture: string) => `D${apertures.indexOf(aperture) + 10}`;
  return [
    `%TF.FileFunction,${fileFunction}*%\n%FSLAX46Y46*%\n%MOMM*%\nG75*\nG01*`,
    ...apertures.map((aperture) => `%AD${code(aperture)}${aperture.slice(1, -1)}*%`),
    ...body.map((line) => (line.startsWith('<') ? `${code(line)}*` : line)),
    'M02*\n',
  ].join('\n');
}

const flashes = (pads: readonly Pad[], margin = 0) =>
  pads.flatMap(({ at, shape, size }) => [
    `<${shape},${size
      .slice(shape === 'C' ? 1 : 0)
      .map((length) => (length + 2 * margin).toFixed(3))
      .join('X')}>`,
    `${xy(at)}D03*`,
  ]);
const stroke = (width: number, path: readonly At[]) => [`<C,${width}>`, ...lines(path)];
const drilled = PADS.filter(({ drill }) => drill);
const mounts = MOUNTS.map((at): Pad => ({ at, shape: 'C', size: [MOUNTING_HOLE, MOUNTING_HOLE] }));
const openings = (pads: readonly Pad[]) => flashes([...pads.filter((pad) => !pad.via), ...mounts], MASK_MARGIN);

const groundPlane = [
  ...['G36*', ...roundedBoard(PULL_BACK), 'G37*', '%LPC*%'],
  ...flashes(
    drilled.filter((pad) => !(pad.via && pad.ground)),
    CLEARANCE,
  ),
  ...flashes(mounts, 1),
  ...stroke(0.25 + 2 * CLEARANCE, CROSSING),
  '%LPD*%',
  ...drilled
    .filter((pad) => pad.ground && !pad.via)
    .flatMap(({ at: [x, y] }) =>
      stroke(0.4, [
        [x - 2, y],
        [x + 2, y],
      ]),
    ),
];

function excellon(fileFunction: string, hits: readonly (readonly [size: number, use: string, line: string])[]): string {
  const tools = [...new Map(hits.map(([size, use]) => [size, use]))];
  return [
    `M48\n; #@! TF.FileFunction,${fileFunction}\nMETRIC`,
    ...tools.map(([size, use], index) => `; #@! TA.AperFunction,${use}\nT${index + 1}C${size.toFixed(3)}`),
    '%\nG05',
    ...tools.flatMap(([size], index) => [
      `T${index + 1}`,
      ...hits.filter((hit) => hit[0] === size).map((hit) => hit[2]),
    ]),
    'M30\n',
  ].join('\n');
}

const hit = ([x, y]: At, shift = 0) => `X${(x + shift).toFixed(3)}Y${y.toFixed(3)}`;
const copper = { Type: 'Copper', Thickness: 0.035 };
const FILES = {
  'sensor-top.gbr': gerber('Copper,L1,Top', [
    ...flashes(PADS),
    ...TOP_TRACES.flatMap(([width, ...path]) => stroke(width, path)),
  ]),
  'sensor-bottom.gbr': gerber('Copper,L2,Bot', [...groundPlane, ...flashes(drilled), ...stroke(0.25, CROSSING)]),
  'sensor-top-mask.gbr': gerber('Soldermask,Top', openings(PADS)),
  'sensor-bottom-mask.gbr': gerber('Soldermask,Bot', openings(drilled)),
  'sensor-outline.gbr': gerber('Profile,NP', ['<C,0.1>', ...roundedBoard(0)]),
  'sensor-PTH.drl': excellon(
    'Plated,1,2,PTH',
    drilled.map(({ at, shape, drill = 0, via: isVia }) => [
      drill,
      `Plated,PTH,${isVia ? 'Via' : 'Component'}Drill`,
      shape === 'O' ? `${hit(at, -SLOT_TRAVEL / 2)}G85${hit(at, SLOT_TRAVEL / 2)}` : hit(at),
    ]),
  ),
  'sensor-NPTH.drl': excellon(
    'NonPlated,1,2,NPTH',
    MOUNTS.map((at) => [MOUNTING_HOLE, 'NonPlated,NPTH,MechanicalDrill', hit(at)]),
  ),
  'sensor.gbrjob': JSON.stringify(
    {
      GeneralSpecs: { Size: { X: WIDTH, Y: HEIGHT }, LayerNumber: 2, BoardThickness: 1.6, Finish: 'ENIG' },
      MaterialStackup: [copper, { Type: 'Dielectric', Thickness: 1.53, Material: 'FR4' }, copper],
    },
    null,
    2,
  ),
};

const entries = Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, strToU8(text)]));
writeFileSync('examples/artwork.zip', zipSync(entries, { mtime: new Date(2020, 0, 1) }));
