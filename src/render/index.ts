import '../generated/drawings.js';

export { renderForm, type RenderOptions } from './render-form.js';
export { serveForm, type ServeOptions } from './serve-form.js';
