<!-- Runs a lesson's example, and puts its live picture in place of the committed one. -->
<script setup>
import { ref } from 'vue';
import { useEmbedded } from './embed.js';

const { data } = defineProps(['data']);
const [frame, live, isLive] = [ref(), ref(), ref(false)];

useEmbedded(frame, ({ mountPicture }) => {
  isLive.value = true;
  return mountPicture(live.value, data);
});
</script>

<template>
  <div ref="frame" class="live-picture" :data-picture="data.id">
    <div ref="live" class="vp-raw"></div>
    <div v-if="!isLive">
      <slot />
      <p>{{ data.caption }}</p>
    </div>
  </div>
</template>
