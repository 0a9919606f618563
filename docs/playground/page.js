/** Wires the page together. */
/* global PRESETS, HOME -- the tutorial's pictured examples and the site's address, which the bundler fills in */
import { createEditor } from './editor.js';
import { fragmentOf, programIn } from './link.js';
import { dropLink, saveDraft, savedDraft, savedScheme } from './saved.js';
import { outputRow, presetGroups } from './tables.js';
import { Viewer, describe } from './viewer/viewer.js';

const $ = (id) => document.getElementById(id);

/** The last program that was no preset, so that a look at a preset loses nothing. */
let ownProgram;

const editor = createEditor($('editor'), { onRun: runCode, onEdit: noteEdit });
const viewer = new Viewer($('viewer'), { countsIn: $('table'), onStep: markLines, onSettings: changeSettings });

const program = () => ({ code: editor.code, ...viewer.settings });
const presetWith = (code) => PRESETS.find((preset) => preset.code === code);

function say(state, message) {
  document.body.dataset.state = state;
  $('status').textContent = message;
}

function noteEdit() {
  const preset = presetWith(editor.code);
  if (!preset) saveDraft((ownProgram = program()));
  $('own').hidden = ownProgram === undefined;
  $('presets').value = preset?.id ?? '';
  dropLink();
  if (['done', 'linked'].includes(document.body.dataset.state)) say('edited', 'Edited. Run to redraw.');
}

function changeSettings() {
  noteEdit();
  if (document.body.dataset.state !== 'waiting') runCode();
}

function markLines({ code, lines, error }) {
  if (code === editor.code) editor.mark({ 'step-line': lines, 'error-line': [error?.line, error?.line] });
}

function showOutputs(outputs) {
  $('output').replaceChildren(...outputs.map(outputRow));
  $('outputs').hidden = outputs.length === 0;
}

async function runCode() {
  const { code } = editor;
  const preset = presetWith(code);
  say('running', 'Running…');
  // A caption may not hold at the other width.
  const outcome = await viewer.run(code, (preset?.width ?? 32) === viewer.settings.width ? preset?.caption : '');
  if (!outcome) return;
  showOutputs(outcome.outputs);
  if (outcome.error) say('error', describe(outcome.error));
  else if (code === editor.code) say('done', 'Done. Each named collection, object or array is a version.');
  else say('edited', 'Edited. Run to redraw.');
}

function load({ code, ...settings }) {
  viewer.settings = settings;
  editor.code = code;
}

/** Code that is no preset may come from anyone, or may never end. It waits to be asked. */
function restore(saved, message = 'Your code is back. Press Run.') {
  viewer.clear();
  load(saved);
  showOutputs([]);
  say('waiting', message);
}

function runPreset(preset) {
  load(preset);
  runCode();
}

function openLink() {
  const linked = programIn(location.hash);
  if (linked) restore(linked, 'This code came from a link, and has not run. Read it, then press Run.');
  return linked !== undefined;
}

async function copyLink() {
  history.replaceState(null, '', fragmentOf(program()));
  try {
    await navigator.clipboard.writeText(location.href);
    say('linked', 'The link is copied.');
  } catch {
    say('linked', 'The link is in the address bar.');
  }
}

document.documentElement.style.colorScheme = savedScheme() ?? '';
if (HOME) $('home').href = HOME;
$('presets').append(...presetGroups(PRESETS));
$('presets').onchange = ({ target }) => {
  const preset = PRESETS.find(({ id }) => id === target.value);
  if (preset) runPreset(preset);
  else restore(ownProgram);
};
$('run').onclick = runCode;
$('link').onclick = copyLink;
addEventListener('hashchange', openLink);

const draft = savedDraft();
if (!openLink()) {
  if (draft) restore(draft);
  else runPreset(PRESETS[0]);
}
