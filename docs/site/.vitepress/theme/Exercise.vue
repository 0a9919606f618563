<!-- An editor for one exercise, its Check button, and the verdict. `data` is `{name, blank, needs}`. -->
<script setup>
import { withBase } from 'vitepress';
import { computed, onMounted, ref, shallowRef } from 'vue';
import { fragmentOf } from '../../../playground/link.js';
import { useEmbedded } from './embed.js';
import { judge } from './judge.js';
import { saveWork, savedWork } from './saved.js';

const { data } = defineProps(['data']);
const [frame, editor, verdict] = [ref(), shallowRef(), ref()];
const [isSolved, isChecking, isKept, isEnlarged] = [ref(false), ref(false), ref(true), ref(false)];

const picture = computed(() => verdict.value?.svg && `data:image/svg+xml,${encodeURIComponent(verdict.value.svg)}`);

const save = (changes) => (isKept.value = saveWork(data.name, changes));

/** The student's own answers to the exercises that this one builds on, and then this one. */
const sources = () => [
  ...data.needs.map((name) => ({ name, code: savedWork(name).code ?? '' })),
  { name: data.name, code: editor.value.code },
];

async function check() {
  if (isChecking.value) return;
  const missing = data.needs.find((name) => !savedWork(name).solved);
  if (missing) return (verdict.value = { state: 'blank', sentence: `This builds on ${missing}. Solve that first.` });
  isChecking.value = true;
  verdict.value = await judge(sources());
  isChecking.value = false;
  save({ solved: (isSolved.value = verdict.value.state === 'passed') });
}

function startAgain() {
  editor.value.code = data.blank;
  verdict.value = { state: 'blank', sentence: 'Cleared. Undo in the editor brings your code back.' };
  save({ solved: (isSolved.value = false) });
}

function openPlayground() {
  const code = sources().map((source) => source.code.trim());
  const prompt = `// Call ${data.name} here. Each result that you put in a variable is drawn.\n`;
  location.href = withBase('/playground/') + fragmentOf({ code: [...code, prompt].join('\n\n') });
}

onMounted(() => (isSolved.value = savedWork(data.name).solved === true));
useEmbedded(frame, ({ createEditor }) => {
  const code = savedWork(data.name).code ?? data.blank;
  const onEdit = () => editor.value && save({ code: editor.value.code });
  return (editor.value = createEditor(frame.value, { code, onRun: check, onEdit }));
});
</script>

<template>
  <section class="exercise" :data-exercise="data.name" :aria-label="`Your answer to ${data.name}`">
    <pre v-if="!editor">{{ data.blank }}</pre>
    <div ref="frame" class="vp-raw"></div>
    <div class="actions">
      <button class="check" :disabled="!editor" title="Ctrl+Enter" @click="check">Check</button>
      <button :disabled="!editor" @click="startAgain">Start again</button>
      <button :disabled="!editor" @click="openPlayground">To the playground</button>
      <span v-if="isSolved" class="solved">✓ Solved</span>
    </div>
    <div role="status" class="verdict" :data-state="isChecking ? 'checking' : verdict?.state">
      <p v-if="isChecking">Checking…</p>
      <p v-else-if="verdict">{{ verdict.sentence }}</p>
      <p v-if="!isKept">This browser is not saving your code. Copy it before you leave.</p>
    </div>
    <pre v-if="verdict?.logs?.length" aria-label="What your code logged">{{ verdict.logs.join('\n') }}</pre>
    <button
      v-if="picture"
      class="drawing"
      title="Full size"
      :aria-pressed="isEnlarged"
      @click="isEnlarged = !isEnlarged"
    >
      <img :src="picture" alt="The nodes of what your function was given, and of what it gave" />
    </button>
  </section>
</template>
