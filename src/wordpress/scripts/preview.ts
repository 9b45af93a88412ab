// Runs inside the editor's sandboxed preview, which sends nothing and keeps its answers across edits.
import type { Values } from '../../index.js';

/** With no `progress`, it says that the preview is ready. */
export interface FromPreview {
  progress?: { answers: Values; page: string };
}

export interface ToPreview extends FromPreview {
  notSent: string;
}

const answers: Values = {};
const outcome = Object.assign(document.createElement('pre'), { role: 'status' });
let notSent = '';

const tell = (message: FromPreview): void => parent.postMessage(message, '*');

// The editor lists the mistakes, with their lines.
console.error = console.warn = (): void => {};

// The browser's Back belongs to the editor.
document.querySelector('hf-form')?.removeAttribute('history');

addEventListener('hf-change', (event) => {
  const { name, value } = event.detail;
  answers[name] = value;
  tell({ progress: { answers, page: document.querySelector('hf-form')!.page } });
});

addEventListener('hf-navigate', (event) => tell({ progress: { answers, page: event.detail.to } }));

addEventListener('hf-submit', (event) => {
  event.preventDefault();
  const { values } = event.detail;
  const json = JSON.stringify(values, (_key, value: unknown) => (value instanceof File ? value.name : value), 2);
  outcome.textContent = `${notSent}\n${json}`;
  outcome.scrollIntoView();
});

addEventListener('message', ({ source, data }: MessageEvent<ToPreview>) => {
  const form = document.querySelector('hf-form');
  if (source !== parent || !form) return;
  notSent = data.notSent;
  if (!data.progress) return;
  form.values = Object.assign(answers, data.progress.answers);
  // Turning the page would take the focus from the editor.
  form.inert = true;
  form.page = data.progress.page;
  void form.updateComplete.then(() => setTimeout(() => (form.inert = false)));
});

addEventListener('DOMContentLoaded', () => {
  document.body.append(outcome);
  tell({});
});
