import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { built } from '../built.js';

const repository = join(import.meta.dirname, '../..');
const types = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.html': 'text/html',
};

async function read(folder, path) {
  const isBuilt = folder === repository && path.startsWith('/dist/');
  const file = isBuilt ? await built(path.slice('/dist/'.length)) : join(folder, path);
  return readFile(file).catch(() => undefined);
}

/**
 * Serves a folder, and texts given to `put`, on loopback; keeps the forms that are posted to it.
 * A path that `isHeld` picks is answered only after `letGo`.
 */
export async function serve(folder = repository, isHeld = () => false) {
  const requests = [];
  let letGo;
  const released = new Promise((resolve) => (letGo = resolve));
  const texts = new Map();
  const posts = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    requests.push(pathname);
    if (isHeld(pathname)) await released;
    if (request.method === 'POST') {
      posts.push([...new URLSearchParams(await text(request))]);
      return response.writeHead(204).end();
    }
    const given = texts.get(pathname);
    const body = given?.body ?? (await read(folder, pathname));
    const type = `${types[extname(pathname)] ?? 'text/plain'}; charset=utf-8`;
    response.writeHead(body ? 200 : 404, { 'content-type': type, ...given?.headers }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  server.unref();
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    posts,
    requests,
    letGo,
    put(path, body, headers) {
      texts.set(path, { body, headers });
      return origin + path;
    },
  };
}
