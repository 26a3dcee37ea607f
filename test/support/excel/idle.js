// Runs in the page, and tells when it has nothing left to do, however slow the machine is.
/* global window, document */
{
  // Longer timers are retries and notices, which may go on for ever.
  const LONGEST_AWAITED_MS = 400;
  const { setTimeout, clearTimeout } = window;
  const pending = new Set();

  window.setTimeout = (work, ms = 0, ...parameters) => {
    const timer = setTimeout(() => {
      pending.delete(timer);
      work(...parameters);
    }, ms);
    if (ms <= LONGEST_AWAITED_MS) pending.add(timer);
    return timer;
  };
  window.clearTimeout = (timer) => {
    pending.delete(timer);
    clearTimeout(timer);
  };
  window.askAndCount = (request) => {
    const answer = window.askSimulator(request).finally(() => pending.delete(answer));
    pending.add(answer);
    return answer;
  };
  window.untilIdle = async () => {
    for (let idleTurns = 0; idleTurns < 3;) {
      await new Promise((resolve) => setTimeout(resolve, 10));
      idleTurns = pending.size || document.querySelector('progress, [role=progressbar]') ? 0 : idleTurns + 1;
    }
  };
}
