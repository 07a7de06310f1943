// Adds the manual and the downloads to the site: served by `npm start`, written by `npm run site`.
import { extname } from 'node:path';
import { siteFiles } from './files.js';

const contentTypes = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

async function serveFile(request, response, next) {
  const [path] = request.url.split('?');
  if (path === '/manual') {
    // The pages' relative links need the slash.
    return response.writeHead(302, { location: request.url.replace(path, '/manual/') }).end();
  }
  if (!/^\/(manual|download)\//.test(path)) return next();

  const name = path.slice(1).replace(/\/$/, '/index.html');
  const makeFile = siteFiles().get(name);
  if (!makeFile) return response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
  const content = await makeFile();
  const type = contentTypes[extname(name)] ?? 'text/plain; charset=utf-8';
  response.writeHead(200, { 'content-type': type }).end(content);
}

export function manualPlugin() {
  return {
    name: 'detent-manual',
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => serveFile(request, response, next).catch(next));
    },
    async generateBundle() {
      for (const [fileName, makeFile] of siteFiles()) {
        this.emitFile({ type: 'asset', fileName, source: await makeFile() });
      }
    },
  };
}
