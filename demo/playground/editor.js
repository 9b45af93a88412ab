import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { html } from '@codemirror/lang-html';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { autocompletion } from '@codemirror/autocomplete';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import htmlData from '../../dist/vscode.html-custom-data.json';

const extraTags = Object.fromEntries(
  htmlData.tags.map(({ name, attributes }) => [
    name,
    { attrs: Object.fromEntries(attributes.map((each) => [each.name, null])) },
  ]),
);

// The classes of site.css, which follow light and dark.
const colours = HighlightStyle.define([
  { tag: [tags.tagName, tags.angleBracket], class: 'tag' },
  { tag: tags.attributeName, class: 'attribute' },
  { tag: tags.attributeValue, class: 'string' },
]);

export function createEditor(parent, onChange) {
  const view = new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      html({ extraTags }),
      autocompletion(),
      syntaxHighlighting(colours),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Markup', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });
  return {
    get markup() {
      return view.state.doc.toString();
    },
    set markup(insert) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    },
    underline(findings) {
      const diagnostics = findings.map(({ line, column, message, severity }) => {
        const { from, to, text } = view.state.doc.line(line);
        const length = /^\S*/.exec(text.slice(column - 1))[0].length;
        return { from: from + column - 1, to: Math.min(to, from + column - 1 + length), message, severity };
      });
      view.dispatch(setDiagnostics(view.state, diagnostics));
    },
  };
}
