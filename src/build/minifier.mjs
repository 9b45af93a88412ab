import { minify } from 'terser';

/** A rollup plugin. Terser's own starts a worker for each file, which takes longer than a language does to minify. */
export const minifier = (optionsOf = () => ({})) => ({
  name: 'minify',
  renderChunk(code, _chunk, { sourcemap, format: kind }) {
    const { format, ...options } = optionsOf();
    // ASCII only, so that it also runs on a page in a legacy encoding.
    return minify(code, {
      ecma: 2022,
      module: kind === 'es',
      sourceMap: Boolean(sourcemap),
      ...options,
      format: { ascii_only: true, ...format },
    });
  },
});
