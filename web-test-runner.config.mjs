import { esbuildPlugin } from '@web/dev-server-esbuild';
import { launchers } from './test/support/launchers.js';
import { vendorBundles } from './test/support/vendor-bundles.js';
import { diskFiles } from './test/support/disk-files.js';
import { doubleClick } from './test/support/double-click.js';
import { inbox } from './test/support/inbox.js';

const engine = process.env.ENGINE ?? 'chromium';
if (!(engine in launchers)) throw new Error(`ENGINE must be one of ${Object.keys(launchers).join(', ')}`);

export default {
  files: 'test/{core,browser,frameworks}/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: true,
  // Tests of focus need the one window that has it.
  concurrency: 1,
  browsers: [await launchers[engine]()],
  plugins: [
    diskFiles(),
    doubleClick(),
    vendorBundles(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
  ],
  middleware: [inbox()],
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  testFramework: { config: { timeout: 20_000 } },
  testsFinishTimeout: 300_000,
  browserStartTimeout: 120_000,
};
