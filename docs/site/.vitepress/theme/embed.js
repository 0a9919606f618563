import { withBase } from 'vitepress';
import { onBeforeUnmount, onMounted } from 'vue';

/**
 * Calls `mount` with the playground's editor and picture once an element comes near the screen, as each of them is
 * costly. What it gives is destroyed when the reader leaves the page.
 */
export function useEmbedded(element, mount) {
  let observer, mounted, isGone;
  onMounted(() => {
    observer = new IntersectionObserver(
      async (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        observer.disconnect();
        const embed = await import(/* @vite-ignore */ withBase('/playground/embed.js'));
        if (!isGone) mounted = mount(embed);
      },
      { rootMargin: '600px' },
    );
    observer.observe(element.value);
  });
  onBeforeUnmount(() => {
    isGone = true;
    observer.disconnect();
    mounted?.destroy();
  });
}
