import path from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../engine/input-error';
import { fill, say } from '../../engine/message';
import { tableSet } from '../../engine/profile/table-set';
import { readBytes } from '../files';
import { tableChoice, type TableOptions, withTableOptions } from '../options';
import { isLoopback } from '../server/access';
import { print } from '../terminal';

interface ServeOptions extends TableOptions {
  readonly host: string;
  readonly port: number;
  readonly token?: string;
  readonly cert?: string;
  readonly key?: string;
}

const DEFAULT_PORT = 3000;
const HIGHEST_PORT = 65_535;
const LEAST_TOKEN_LENGTH = 16;

const WORDS = {
  needsToken: {
    en: 'Serving on {host} would show prices and margins to the network: set FABSHEET_TOKEN or --token.',
    zh: '在 {host} 上提供服务会向网络公开价格和利润，请先设置 FABSHEET_TOKEN 或 --token。',
  },
  shortToken: { en: 'The token must have at least {least} characters.', zh: '令牌至少须有 {least} 个字符。' },
  halfCertificate: { en: '--cert and --key go together.', zh: '--cert 与 --key 须同时给出。' },
  cannotListen: {
    en: 'Cannot serve on {host}, port {port}: {cause}',
    zh: '无法在 {host} 的端口 {port} 上提供服务：{cause}',
  },
  serving: {
    en: 'Fabsheet is at {address}/ and its API is described at {address}/api/openapi.json. Stop it with Ctrl+C.',
    zh: 'Fabsheet 已在 {address}/ 运行，API 说明见 {address}/api/openapi.json 。按 Ctrl+C 停止。',
  },
};

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > HIGHEST_PORT)
    throw new InvalidArgumentError(`It must be 0 to ${HIGHEST_PORT}.`);
  return Number(text);
}

export function addServeCommand(program: Command): void {
  withTableOptions(program.command('serve').description('Serve the pane as a web page, and the JSON API'))
    .option('--host <address>', 'any but loopback needs a token', '127.0.0.1')
    .option('--port <number>', '0 takes a free one', parsePort, DEFAULT_PORT)
    .addOption(new Option('--token <secret>', 'what API callers must send as a Bearer token').env('FABSHEET_TOKEN'))
    .option('--cert <file>', 'serve https with this certificate, as Excel requires')
    .option('--key <file>', 'the certificate’s private key')
    .action(serve);
}

async function serve(options: ServeOptions): Promise<void> {
  const { host, port, token, cert, key, lang } = options;
  if (token === undefined && !isLoopback(host)) throw new InputError('needs-token', fill(WORDS.needsToken, { host }));
  if (token !== undefined && token.length < LEAST_TOKEN_LENGTH) {
    throw new InputError('short-token', fill(WORDS.shortToken, { least: LEAST_TOKEN_LENGTH }));
  }
  if (!cert !== !key) throw new InputError('half-certificate', WORDS.halfCertificate);
  const https = cert && key ? { cert: Buffer.from(readBytes(cert)), key: Buffer.from(readBytes(key)) } : undefined;
  const tables = tableSet(tableChoice(options));
  const { createServer } = await import('../server/create-server');
  try {
    // The command is bundled into dist, beside the pane.
    const app = createServer({ tables, pane: path.join(__dirname, 'pane'), token, https });
    const address = await app.listen({ host, port });
    // Development certificates name localhost, not its address.
    await print(
      `${say(fill(WORDS.serving, { address: https ? address.replace('127.0.0.1', 'localhost') : address }), lang)}\n`,
    );
  } catch (error) {
    throw new InputError('cannot-listen', fill(WORDS.cannotListen, { host, port, cause: (error as Error).message }));
  }
}
