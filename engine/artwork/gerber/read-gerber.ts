import { placement } from '../geometry/placement';
import { MM_PER_INCH, roundMm } from '../geometry/point';
import { warningsOf } from '../warning';
import { commandsOf } from './commands';
import { type GerberImage, type Mark, placeMark, UnreadableCommand } from './image';
import { applyParameter, initialSettings, type Settings } from './parameters';
import { Plotter } from './plotter';
import { applyWord, initialModes } from './words';

const warn = warningsOf({
  'unknown-command': {
    en: '{file}: {count} command(s) are unknown or use an undefined aperture, the first being "{command}". What depends on this file is not measured.',
    zh: '{file}：有 {count} 条指令无法识别或使用了未定义的光圈，第一条为“{command}”。依赖此文件的项目未测量。',
  },
  'no-unit': {
    en: '{file} does not say whether it is in inches or millimetres. What depends on this file is not measured.',
    zh: '{file} 未说明单位是英寸还是毫米。依赖此文件的项目未测量。',
  },
  'cut-off': {
    en: '{file} has no end mark (M02), so it may be incomplete. What depends on this file is not measured.',
    zh: '{file} 没有结束标记（M02），可能不完整。依赖此文件的项目未测量。',
  },
});
const QUOTED_LENGTH = 40;

/** Reads RS-274X and X2. A fault never throws: it gives a warning and an image that is not `sound`. */
export function readGerber(file: string, text: string): GerberImage {
  const [settings, modes, plotter] = [initialSettings(text), initialModes(), new Plotter(file)];
  const unreadable: string[] = [];
  const attempt = (command: string, action: () => void) => {
    try {
      action();
    } catch (error) {
      if (!(error instanceof UnreadableCommand)) throw error;
      unreadable.push(command);
    }
  };
  for (const command of commandsOf(text)) {
    if (command.kind === 'word') {
      attempt(command.text, () => applyWord(command.text, modes, settings, plotter));
      if (modes.ended && /M(0?2|30)$/.test(command.text)) break;
    } else if (command.kind === 'extended') {
      for (const statement of takeMacros(command.statements, settings)) {
        attempt(statement, () => applyParameter(statement, settings, plotter));
      }
    }
  }
  plotter.setRegion(false);
  attempt('SR', () => plotter.closeRepeat());
  const first = unreadable[0]?.slice(0, QUOTED_LENGTH);
  const warnings = [
    ...(first === undefined ? [] : [warn('unknown-command', file, { count: unreadable.length, command: first })]),
    ...(settings.unit === null ? [warn('no-unit', file)] : []),
    ...(!modes.ended || plotter.hasOpenBlock ? [warn('cut-off', file)] : []),
  ];
  return {
    marks: placeImage(plotter.marks, settings),
    negative: settings.negative,
    resolution: roundMm((settings.unit ?? MM_PER_INCH) / 10 ** (settings.format?.decimals ?? 6), 9),
    sound: warnings.length === 0,
    warnings,
  };
}

/** Stores the macros among the statements of one % block, and returns the others. */
function takeMacros(statements: readonly string[], { macros }: Settings): string[] {
  const others: string[] = [];
  let body: string[] | null = null;
  for (const statement of statements) {
    if (statement.startsWith('AM')) macros.set(statement.slice(2).trim(), (body = []));
    else if (body && !/^ADD\d/.test(statement)) body.push(statement);
    else others.push(statement);
  }
  return others;
}

function placeImage(marks: readonly Mark[], { imagePose: pose, imageOffset: offset }: Settings): readonly Mark[] {
  if (!pose.mirrorX && !pose.mirrorY && !pose.degrees && !offset.x && !offset.y) return marks;
  const where = placement(pose, placement({ degrees: pose.degrees }).move(offset));
  return marks.map((mark) => placeMark(mark, where));
}
