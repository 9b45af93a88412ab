// The screen on which a form is written: the code editor, its mistakes, and the preview.
import { loadForm, MarkupError } from '../../server/index.js';
import type { FromPreview, ToPreview } from './preview.js';
import type { WordPress } from './wordpress.js';

declare const wp: WordPress;
declare const hungryformEditor: { settings: object | false; language: string; direction: string; scripts: string[] };

interface Finding {
  line: number;
  column: number;
  message: string;
}

const PAUSE_BEFORE_PREVIEW = 300;
const FAULTY_LINE = 'hungryform-faulty-line';
const PREVIEW_STYLE = 'body { margin: 1.25rem; font: 1rem/1.5 system-ui, sans-serif } pre { white-space: pre-wrap }';

const { __, sprintf } = wp.i18n;
const { settings, language, direction, scripts } = hungryformEditor;
const area = document.querySelector<HTMLTextAreaElement>('#content')!;
const report = document.querySelector('#hungryform-mistakes')!;
const frame = document.querySelector<HTMLIFrameElement>('#hungryform-preview')!;
const editor = settings ? wp.codeEditor.initialize(area, settings).codemirror : undefined;

/** What has been answered in the preview, and on which page, which an edit keeps. */
let progress: FromPreview['progress'];
let markedLines: object[] = [];
let timer: number | undefined;

function examine(markup: string): { mistakes: readonly Finding[]; warnings: readonly string[] } {
  const message = __('Each form needs a post of its own, with exactly one <hf-form>.', 'hungryform');
  const { length } = new DOMParser().parseFromString(markup, 'text/html').querySelectorAll('hf-form');
  if (length > 1) return { mistakes: [{ line: 1, column: 1, message }], warnings: [] };
  try {
    return { mistakes: [], warnings: loadForm(markup).warnings };
  } catch (error) {
    if (error instanceof MarkupError) return error;
    throw error;
  }
}

function readWarning(warning: string): Finding {
  const [, line, column, message = warning] = /^(\d+):(\d+): (.*)/s.exec(warning) ?? [];
  return { line: Number(line), column: Number(column), message };
}

function goTo({ line, column }: Finding): void {
  const offset = area.value.split('\n', line - 1).reduce((total, text) => total + text.length + 1, column - 1);
  (editor ?? area).focus();
  if (editor) editor.setCursor(line - 1, column - 1);
  else area.setSelectionRange(offset, offset);
}

function notice(kind: string, content: Node | string): HTMLElement {
  const box = Object.assign(document.createElement('div'), { className: `notice notice-${kind} inline` });
  box.appendChild(document.createElement('p')).append(content);
  return box;
}

function findingNotice(kind: string, finding: Finding): HTMLElement {
  const textContent = sprintf(__('Line %1$d: %2$s', 'hungryform'), finding.line, finding.message);
  const link = Object.assign(document.createElement('button'), {
    type: 'button',
    className: 'button-link',
    textContent,
  });
  link.addEventListener('click', () => goTo(finding));
  return notice(kind, link);
}

function showMistakes(markup: string): void {
  const { mistakes, warnings } = examine(markup);
  const suspects = warnings.map(readWarning);
  const notices = [
    ...mistakes.map((mistake) => findingNotice('error', mistake)),
    ...suspects.map((suspect) => findingNotice('warning', suspect)),
  ];
  report.replaceChildren(
    ...(notices.length > 0 ? notices : [notice('success', __('No mistakes found.', 'hungryform'))]),
  );
  if (!editor) return;
  for (const line of markedLines) editor.removeLineClass(line, 'background', FAULTY_LINE);
  markedLines = [...mistakes, ...suspects].map(({ line }) => editor.addLineClass(line - 1, 'background', FAULTY_LINE));
}

function refresh(): void {
  showMistakes(area.value);
  // Deferred, since on the site too they run after any script in the markup.
  const tags = scripts.map((address) => `<script defer src="${address}"></script>`).join('');
  // The scripts come first, so that an unclosed comment cannot swallow them.
  frame.srcdoc = `<!doctype html><html lang="${language}" dir="${direction}"><style>${PREVIEW_STYLE}</style>${tags}<body>${area.value}`;
}

function refreshSoon(): void {
  // WordPress's autosave, and its warning of unsaved changes, read the text area.
  editor?.save();
  clearTimeout(timer);
  timer = window.setTimeout(refresh, PAUSE_BEFORE_PREVIEW);
}

addEventListener('message', ({ source, data }: MessageEvent<FromPreview>) => {
  if (!source || source !== frame.contentWindow) return;
  const notSent = __('A preview sends nothing. These are the answers:', 'hungryform');
  if (data.progress) progress = data.progress;
  else source.postMessage({ progress, notSent } satisfies ToPreview, '*');
});
// WordPress would put its backup into the text area, which the code editor has hidden.
document.querySelector('.restore-backup')?.addEventListener('click', () => {
  const backup = wp.autosave?.local.getSavedPostData();
  if (backup) editor?.setValue(backup.content);
});
editor?.on('change', refreshSoon);
area.addEventListener('input', refreshSoon);
refresh();
