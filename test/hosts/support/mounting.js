// For each framework, the script that starts an app from a file. The page holds its state as `initial`.
import { bundle, compileAngular } from './bundle.js';

const from = (file) => JSON.stringify(file);
const ROOT = "document.querySelector('#app')";

export const MOUNT = {
  React: (file, name) =>
    bundle(`import { createRoot } from 'react-dom/client'; import { StrictMode } from 'react'; import { ${name} as App } from ${from(file)};
      createRoot(${ROOT}).render(<StrictMode><App initial={window.initial} /></StrictMode>);`),
  Preact: (file, name) =>
    bundle(
      `import { render } from 'preact'; import { ${name} as App } from ${from(file)}; render(<App initial={window.initial} />, ${ROOT});`,
      { jsxImportSource: 'preact' },
    ),
  Solid: (file, name) =>
    bundle(
      `import { render } from 'solid-js/web'; import { ${name} as App } from ${from(file)}; render(() => App({ initial: window.initial }), ${ROOT});`,
    ),
  Vue: (file) =>
    bundle(
      `import { createApp } from 'vue'; import { appWith } from ${from(file)}; createApp(appWith(window.initial)).mount('#app');`,
    ),
  Svelte: (file) =>
    bundle(
      `import { mount } from 'svelte'; import App from ${from(file)}; mount(App, { target: ${ROOT}, props: { initial: window.initial } });`,
    ),
  Angular: (file, name) =>
    bundle(`import 'hungryform'; import { provideZonelessChangeDetection } from '@angular/core'; import { bootstrapApplication } from '@angular/platform-browser';
      import { ${name} as App } from ${from(compileAngular(file))}; bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] });`),
  Alpine: () => bundle("import 'hungryform'; import Alpine from 'alpinejs'; Alpine.start();"),
};
