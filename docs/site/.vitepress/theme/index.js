import DefaultTheme from 'vitepress/theme-without-fonts';
import CourseProgress from './CourseProgress.vue';
import Exercise from './Exercise.vue';
import LivePicture from './LivePicture.vue';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    for (const [name, component] of Object.entries({ CourseProgress, Exercise, LivePicture }))
      app.component(name, component);
  },
};
