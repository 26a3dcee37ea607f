import { Command, CommanderError } from 'commander';
import { InputError } from '../engine/input-error';
import { say } from '../engine/message';
import { version } from '../package.json';
import { oneLine } from './terminal';

type AddCommand = (program: Command) => void;

/** Loaded on demand, so that one command does not start slower for the others. */
const COMMANDS: Record<string, () => Promise<AddCommand>> = {
  check: async () => (await import('./commands/check')).addCheckCommand,
  calc: async () => (await import('./commands/calc')).addCalcCommand,
  mi: async () => (await import('./commands/mi')).addMiCommand,
  quote: async () => (await import('./commands/quote')).addQuoteCommand,
  export: async () => (await import('./commands/export')).addExportCommand,
  offer: async () => (await import('./commands/offer')).addOfferCommand,
  compare: async () => (await import('./commands/compare')).addCompareCommand,
  measure: async () => (await import('./commands/measure')).addMeasureCommand,
  serve: async () => (await import('./commands/serve')).addServeCommand,
  template: async () => (await import('./commands/template')).addTemplateCommand,
  columns: async () => (await import('./commands/columns')).addColumnsCommand,
  schema: async () => (await import('./commands/schema')).addSchemaCommand,
  tables: async () => (await import('./commands/tables')).addTablesCommand,
};

const CANNOT_PROCESS = 2;

async function run(args: readonly string[]): Promise<void> {
  const program = new Command('fabsheet')
    .description('Checks PCB orders against a factory’s tables, and writes the MI and the quote.')
    .version(version)
    .showSuggestionAfterError(false)
    .exitOverride();
  const asked = Object.entries(COMMANDS).filter(([name]) => name === args[0]);
  for (const [, load] of asked.length ? asked : Object.entries(COMMANDS)) (await load())(program);
  await program.parseAsync(args, { from: 'user' });
}

function fail(error: unknown, args: readonly string[]): void {
  if (error instanceof CommanderError) {
    // Commander has printed the cause, or the help that was asked for.
    process.exitCode = error.exitCode && CANNOT_PROCESS;
    return;
  }
  const lang = /--lang[ =]zh\b/.test(args.join(' ')) ? 'zh' : 'en';
  const cause = error instanceof InputError ? say(error.reason, lang) : `internal error: ${String(error)}`;
  process.stderr.write(`fabsheet: ${oneLine(cause)}\n`);
  if (process.env.FABSHEET_DEBUG) console.error(error);
  process.exitCode = CANNOT_PROCESS;
}

// A reader that stops early, as `head` does, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : CANNOT_PROCESS));

const args = process.argv.slice(2);
run(args).catch((error: unknown) => fail(error, args));
