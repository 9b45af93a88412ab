import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cannotRead } from './files.js';

const BUNDLE = /\/(hungryform(?:\.css|(?:-extras)?\.min\.js(?:\.map)?)|locales\/[a-zA-Z-]+\.min\.js)$/;

export const isHtml = (path: string): boolean => /\.html?$/i.test(path);

/** The folder that `serve` was given. Nothing outside it is ever found, but for the library's own bundle. */
export class Site {
  private constructor(
    readonly folder: string,
    /** The file that `/` stands for. */
    private readonly home: string,
  ) {}

  static async open(path: string): Promise<Site> {
    try {
      const real = await realpath(path);
      return (await stat(real)).isDirectory() ? new Site(real, 'index.html') : new Site(dirname(real), basename(real));
    } catch (error) {
      throw cannotRead(path, error);
    }
  }

  /** The file at the path of an address. */
  async find(pathname: string): Promise<string | undefined> {
    const file = pathname === '/' ? `/${encodeURIComponent(this.home)}` : pathname.replace(/\/$/, '/index.html');
    const bundled = BUNDLE.exec(pathname)?.[1];
    return (
      (await findWithin(this.folder, file)) ??
      (bundled && findWithin(await realpath(dirname(fileURLToPath(import.meta.url))), bundled))
    );
  }

  /** The paths of the addresses of its pages, the home page first. */
  async pages(folder = ''): Promise<string[]> {
    const found = folder || !(await this.find('/')) ? [] : ['/'];
    for (const entry of await readdir(join(this.folder, decodeURIComponent(folder)), { withFileTypes: true })) {
      const path = `${folder}/${encodeURIComponent(entry.name)}`;
      if (entry.name.startsWith('.') || entry.name === 'node_modules' || (!folder && entry.name === this.home))
        continue;
      if (entry.isDirectory()) found.push(...(await this.pages(path)));
      else if (isHtml(entry.name)) found.push(path);
    }
    return found;
  }
}

/** Follows links before it judges, and hides dot files such as `.env`. */
async function findWithin(folder: string, encodedPath: string): Promise<string | undefined> {
  try {
    const file = await realpath(join(folder, decodeURIComponent(encodedPath)));
    const isHidden = relative(folder, file)
      .split(sep)
      .some((part) => part.startsWith('.'));
    return file.startsWith(join(folder, sep)) && !isHidden && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}
