import { minify } from 'terser';

/** ASCII only, so that it also runs on a page in a legacy encoding. */
export const minifyWith = (code, { format, ...options }) =>
  minify(code, { ecma: 2022, ...options, format: { ascii_only: true, ...format } });

/** A rollup plugin. Terser's own starts a worker for each file, which takes longer than a language does to minify. */
export const minifier = (optionsOf = () => ({})) => ({
  name: 'minify',
  renderChunk: (code, _chunk, { sourcemap, format }) =>
    minifyWith(code, { module: format === 'es', sourceMap: Boolean(sourcemap), ...optionsOf() }),
});
