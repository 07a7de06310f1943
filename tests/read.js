import { readdirSync, readFileSync } from 'node:fs';

export const read = (path) => readFileSync(path, 'utf8');

/** The text of every file in and below a folder. */
export const readAll = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.includes('.'))
    .map((file) => read(`${folder}/${file}`))
    .join('\n');
