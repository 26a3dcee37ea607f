import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { openFile } from '../../workbook/files/open-file';
import { checked, EASY } from '../engine/orders';
import { useFabsheet } from './fabsheet';

const { command } = useFabsheet();
const TOKEN = 'a-token-for-this-test';
const servers = [];
const addresses = { open: '', guarded: '' };

async function serve(...flags) {
  const server = spawn(process.execPath, [command(), 'serve', '--port', '0', ...flags]);
  servers.push(server);
  return /http:\/\/[\d.:]+/.exec(String(await once(server.stdout, 'data')))![0];
}

beforeAll(async () => Object.assign(addresses, { open: await serve(), guarded: await serve('--token', TOKEN) }));
afterAll(() => servers.forEach((server) => server.kill()));

function post(route, body, headers = {}, address = addresses.open) {
  const options = { method: 'POST', headers: { 'Content-Type': 'application/json', ...headers } };
  return new Promise((resolve, reject) => {
    const call = request(`${address}/api/${route}`, options, async (reply) => {
      const bytes = Buffer.concat(await reply.toArray());
      resolve({ status: reply.statusCode, bytes, json: () => JSON.parse(String(bytes)) });
    });
    call.on('error', reject).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
}

const ONE = { orders: [EASY] };

test('it listens on loopback, and evaluates as the engine does', async () => {
  expect(addresses.open).toContain('127.0.0.1');
  expect((await post('evaluate', ONE)).json()).toEqual({ orders: [checked({})] });
  expect((await post('quote', ONE)).json().orders[0].quote).toEqual(checked({}).quote);
});

test('it gives the MI and the quotation as documents', async () => {
  expect(String((await post('mi?lang=zh', ONE)).bytes)).toContain('钻孔');
  expect(openFile('quote.xlsx', (await post('quote?format=xlsx', ONE)).bytes).sheets[0]!.name).toBe('Quote T-1');
});

test.each([
  ['evaluate', { orders: [{ ...EASY, layers: { top: 1 } }] }, {}, 400, 'orders[0].layers'],
  ['evaluate', { order: EASY }, {}, 400, 'orders'],
  ['evaluate', '{"orders":', {}, 400, 'body'],
  ['evaluate?lang=fr', ONE, {}, 400, 'lang'],
  ['mi', { orders: Array(51).fill({}) }, {}, 400, 'orders'],
  ['evaluate', ONE, { 'Content-Length': 2 ** 21 }, 413, 'body'],
  ['evaluate', ONE, { 'Content-Type': 'text/plain' }, 415, 'Content-Type'],
  ['evaluate', ONE, { Host: 'rebound.example' }, 403, 'Host'],
])('bad request %# is refused by its field', async (route, body, headers, status, field) => {
  const reply = await post(route, body, headers);
  expect([reply.status, reply.json().error.field]).toEqual([status, field]);
});

test('with a token, every route that prices needs it', async () => {
  for (const route of ['evaluate', 'quote', 'mi']) {
    const statusWith = async (headers) => (await post(route, ONE, headers, addresses.guarded)).status;
    expect(await statusWith({})).toBe(401);
    expect(await statusWith({ Authorization: 'Bearer another-token-altogether' })).toBe(401);
    expect(await statusWith({ Authorization: `Bearer ${TOKEN}` })).toBe(200);
  }
});

test('the OpenAPI description covers the routes, and refers only to schemas that it has', async () => {
  const text = await (await fetch(`${addresses.open}/api/openapi.json`)).text();
  const { paths, components } = JSON.parse(text);
  expect(Object.keys(paths)).toEqual(['/api/evaluate', '/api/quote', '/api/mi']);
  const referred = [...text.matchAll(/"\$ref":"([^"]+)"/g)].map(([, target]) =>
    target!.replace('#/components/schemas/', ''),
  );
  expect(new Set(referred)).toEqual(new Set(Object.keys(components.schemas)));
});
