// Reads files by their path from the repository's root.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const pathOf = (path) => join(import.meta.dirname, '../..', path);
export const readBytes = (path) => readFileSync(pathOf(path));
export const readText = (path) => readFileSync(pathOf(path), 'utf8');
export const namesIn = (folder) => readdirSync(pathOf(folder)).sort();
