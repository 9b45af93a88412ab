import { buildSync } from 'esbuild';

// Development builds, since those warn of what goes wrong in hydration.
const SOURCES = {
  '/vendor/react.js': `import * as React from 'react'; import * as Client from 'react-dom/client'; import { flushSync } from 'react-dom';
    import { renderToString } from 'react-dom/server.browser'; window.React = { ...React, ...Client, flushSync, renderToString };`,
  '/vendor/vue.js': `import * as Vue from 'vue/dist/vue.esm-bundler.js'; import { renderToString } from '@vue/server-renderer';
    window.Vue = { ...Vue, renderToString };`,
};
const FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
};

/** Serves the frameworks that have no build for a plain script tag. */
export function vendorBundles() {
  const built = new Map();
  const build = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      write: false,
      define: { 'process.env.NODE_ENV': '"development"', ...FLAGS },
    }).outputFiles[0].text;
  return {
    name: 'vendor bundles',
    serve({ path }) {
      if (path in SOURCES && !built.has(path)) built.set(path, build(SOURCES[path]));
      return built.get(path);
    },
  };
}
