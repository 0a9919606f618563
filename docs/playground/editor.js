/** The code editor. Tab is left alone, so that it moves the focus as it does everywhere else. */
import { javascript } from '@codemirror/lang-javascript';
import { isolateHistory } from '@codemirror/commands';
import { Prec, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, keymap } from '@codemirror/view';
import { basicSetup } from 'codemirror';

const setMarks = StateEffect.define();

/** The lines of the current step, or of an error. An edit clears them, as they no longer describe the text. */
const marks = StateField.define({
  create: () => Decoration.none,
  update: (current, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? (docChanged ? Decoration.none : current),
  provide: (field) => EditorView.decorations.from(field),
});

export function createEditor(parent, { onRun, onEdit }) {
  const view = new EditorView({
    parent,
    extensions: [
      basicSetup,
      javascript(),
      marks,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
      Prec.highest(keymap.of([{ key: 'Mod-Enter', run: () => (onRun(), true) }])),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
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
