/** Wires the page together. */
/* global PRESETS -- the tutorial's pictured examples, which the bundler fills in */
import { createDiagram } from './diagram.js';
import { createEditor } from './editor.js';
import { cancel, run } from './runner.js';
import { codeInLink, dropLink, linkTo, saveDraft, savedDraft } from './saved.js';
import { numeral, outputRow, presetGroups, versionRow } from './tables.js';

const $ = (id) => document.getElementById(id);
const NOTHING = { steps: [], outputs: [] };

/** The last run and its code, the step on show, and the version in the spotlight, counted from 1. */
let result = NOTHING;
let step = 0;
let picked;
/** The last code that was no preset, so that a look at a preset loses nothing. */
let ownCode;

const diagram = createDiagram($('diagram'));
const editor = createEditor($('editor'), { onRun: runCode, onEdit: noteEdit });

const presetWith = (code) => PRESETS.find((preset) => preset.code === code);

function say(state, message) {
  document.body.dataset.state = state;
  $('status').textContent = message;
}

function noteEdit() {
  const preset = presetWith(editor.code);
  if (!preset) saveDraft((ownCode = editor.code));
  $('own').hidden = ownCode === undefined;
  $('presets').value = preset?.id ?? '';
  dropLink();
  if (['done', 'linked'].includes(document.body.dataset.state)) say('edited', 'Edited. Run to redraw.');
}

function showSpotlight() {
  diagram.show(result.steps[step]?.svg, picked);
  $('versions')
    .querySelectorAll('button')
    .forEach((button, i) => (button.ariaPressed = String(picked === i + 1)));
  $('save').href = diagram.url;
}

function showStep(wanted) {
  const { steps, error, code } = result;
  step = Math.max(0, Math.min(wanted, steps.length - 1));
  const { versions = [], lines, total } = steps[step] ?? {};
  const isLast = step >= steps.length - 1;
  const counter = steps.length ? `Step ${step + 1} of ${steps.length}` : 'No steps';

  Object.assign($('step'), { max: Math.max(1, steps.length), value: step + 1, disabled: steps.length < 2 });
  $('step').ariaValueText = $('counter').textContent = counter;
  // A button that is really disabled would drop the keyboard's focus.
  $('back').ariaDisabled = String(step === 0);
  $('forward').ariaDisabled = String(isLast);
  $('empty').hidden = steps.length > 0;
  $('tools').hidden = $('counts').hidden = steps.length === 0;

  const statement = lines
    ? code
        .split('\n')
        .slice(lines[0] - 1, lines[1])
        .join(' ')
    : '';
  const caption = isLast && !error && presetWith(code)?.caption;
  $('caption').textContent = caption || statement;
  $('caption').className = caption ? '' : 'statement';

  const pick = (number) => () => {
    picked = picked === number ? undefined : number;
    showSpotlight();
  };
  $('versions').replaceChildren(...versions.map((version, i) => versionRow(version, i, pick(i + 1))));
  const apart = versions.reduce((sum, { nodes }) => sum + nodes, 0);
  $('total').textContent = lines ? `Nodes in memory: ${numeral(total)}. With no sharing: ${numeral(apart)}.` : '';

  if (code === editor.code) editor.mark({ 'step-line': lines, 'error-line': [error?.line, error?.line] });
  picked = undefined;
  showSpotlight();
  diagram.fit();
}

function showResult(next) {
  result = next;
  $('output').replaceChildren(...result.outputs.map(outputRow));
  $('outputs').hidden = result.outputs.length === 0;
  showStep(Infinity);
}

function runCode() {
  const { code } = editor;
  say('running', 'Running…');
  run(code, (outcome) => {
    showResult({ ...outcome, code });
    const { error } = outcome;
    if (error) say('error', error.line ? `Line ${error.line}: ${error.message}` : error.message);
    else if (code === editor.code) say('done', 'Done. Each named collection is a version.');
    else say('edited', 'Edited. Run to redraw.');
  });
}

/** Code that is no preset may come from anyone, or may never end. It waits to be asked. */
function restore(code, message) {
  cancel();
  editor.code = code;
  showResult(NOTHING);
  say('waiting', message);
}

function runPreset({ code }) {
  editor.code = code;
  runCode();
}

function openLink() {
  const code = codeInLink();
  if (code !== null) restore(code, 'This code came from a link, and has not run. Read it, then press Run.');
  return code !== null;
}

async function copyLink() {
  const link = linkTo(editor.code);
  history.replaceState(null, '', link);
  try {
    await navigator.clipboard.writeText(link);
    say('linked', 'The link is copied.');
  } catch {
    say('linked', 'The link is in the address bar.');
  }
}

$('presets').append(...presetGroups(PRESETS));
$('presets').onchange = ({ target }) => {
  const preset = PRESETS.find(({ id }) => id === target.value);
  if (preset) runPreset(preset);
  else restore(ownCode, 'Your code is back. Press Run.');
};
$('run').onclick = runCode;
$('link').onclick = copyLink;
$('back').onclick = () => showStep(step - 1);
$('forward').onclick = () => showStep(step + 1);
$('step').oninput = ({ target }) => showStep(target.valueAsNumber - 1);
$('zoom-in').onclick = diagram.zoomIn;
$('zoom-out').onclick = diagram.zoomOut;
$('fit').onclick = diagram.fit;
addEventListener('hashchange', openLink);

const draft = savedDraft();
if (!openLink()) {
  if (draft) restore(draft, 'Your code is back. Press Run.');
  else runPreset(PRESETS[0]);
}
