/** An answer runs in a worker, which is ended if it takes longer than this. */
export const TIME_LIMIT_SECONDS = 5;

export const TOO_SLOW = {
  state: 'failed',
  sentence: `Stopped after ${TIME_LIMIT_SECONDS} seconds. Is there an endless loop?`,
};
