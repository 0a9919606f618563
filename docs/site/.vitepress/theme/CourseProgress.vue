<!-- How far the student has come. `data` has `{file, title, names}` for each lesson. -->
<script setup>
import { onMounted, ref } from 'vue';
import { savedWork } from './saved.js';

const { data } = defineProps(['data']);
const all = data.flatMap(({ names }) => names);
const solved = ref([]);

const countIn = (names) => names.filter((name) => solved.value.includes(name)).length;

onMounted(() => (solved.value = all.filter((name) => savedWork(name).solved)));
</script>

<template>
  <section class="course-progress" aria-label="Your progress">
    <p>You have solved {{ solved.length }} of {{ all.length }} exercises.</p>
    <ul>
      <li v-for="{ file, title, names } in data" :key="file">
        <a :href="`./${file.replace(/md$/, 'html')}#exercises`">{{ title }}</a>
        <progress :value="countIn(names)" :max="names.length" :aria-label="title"></progress>
        <span>{{ countIn(names) }} of {{ names.length }}</span>
      </li>
    </ul>
  </section>
</template>
