/** The code editor. Tab is left alone, so that it moves the focus as it does everywhere else. */
import { isolateHistory } from '@codemirror/commands';
import { javascript, typescriptLanguage } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Prec, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import { completeLibrary } from './completion.js';

/** Every colour follows the page's `color-scheme`. */
const highlights = HighlightStyle.define([
  { tag: tags.keyword, color: 'light-dark(#770088, #d9a0f5)' },
  { tag: [tags.string, tags.regexp], color: 'light-dark(#aa1111, #f5a3a3)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'light-dark(#116644, #8fd9b6)' },
  { tag: [tags.typeName, tags.className], color: 'light-dark(#0a6c7d, #7fd3e0)' },
  { tag: tags.definition(tags.variableName), color: 'light-dark(#1d5fa8, #8ab8f0)' },
  { tag: tags.comment, color: 'light-dark(#5f6b7a, #9aa5b4)' },
]);

const theme = EditorView.theme({
  '&.cm-focused': { outline: '2px solid light-dark(#1d5fa8, #8ab8f0)', outlineOffset: '-2px' },
  '.cm-scroller': { font: "14px/1.65 Menlo, Consolas, 'DejaVu Sans Mono', monospace" },
  '.cm-content': { padding: '12px 0' },
  '.cm-cursor': { borderLeftColor: 'currentColor' },
  '.cm-gutters': { border: '0', background: 'none', color: 'light-dark(#4f5b6b, #a5afbd)' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
  '.cm-selectionBackground': { background: 'light-dark(#d0dcf0, #33465f) !important' },
  '.cm-tooltip, .cm-panels': { background: 'light-dark(white, #2c2f36)', color: 'inherit' },
  '.cm-tooltip-autocomplete ul > li': { margin: '0' },
  // A wrapped line hangs. The tints are see-through, as the selection is drawn behind them.
  '.cm-line': { paddingLeft: 'calc(6px + 2ch)', textIndent: '-2ch' },
  '.cm-line.step-line': { background: 'light-dark(#ffe45e55, #ffe45e22)' },
  '.cm-line.error-line': { background: '#b3244d22', boxShadow: 'inset 3px 0 #b3244d' },
});

const setMarks = StateEffect.define();

/** The lines of the current step, or of an error. An edit clears them, as they no longer describe the text. */
const marks = StateField.define({
  create: () => Decoration.none,
  update: (current, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? (docChanged ? Decoration.none : current),
  provide: (field) => EditorView.decorations.from(field),
});

export function createEditor(parent, { code = '', onRun, onEdit }) {
  const view = new EditorView({
    parent,
    doc: code,
    extensions: [
      basicSetup,
      javascript({ typescript: true }),
      typescriptLanguage.data.of({ autocomplete: completeLibrary }),
      syntaxHighlighting(highlights),
      theme,
      marks,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
      Prec.highest(keymap.of([{ key: 'Mod-Enter', run: () => (onRun?.(), true) }])),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit?.()),
    ],
  });

  return {
    get code() {
      return view.state.doc.toString();
    },

    /** Undo brings back what this replaces. */
    set code(insert) {
      const { length } = view.state.doc;
      const annotations = isolateHistory.of('full');
      view.dispatch({ changes: { from: 0, to: length, insert }, annotations });
    },

    destroy: () => view.destroy(),

    /** Takes `{className: [firstLine, lastLine]}`. */
    mark(ranges) {
      const { doc } = view.state;
      const lines = Object.entries(ranges).flatMap(([className, [first, last] = []]) => {
        const numbers = Array.from({ length: Math.min(last, doc.lines) - first + 1 }, (_, i) => first + i);
        return numbers.map((number) => Decoration.line({ class: className }).range(doc.line(number).from));
      });
      view.dispatch({ effects: setMarks.of(Decoration.set(lines, true)) });
    },
  };
}
