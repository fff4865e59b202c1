/** What `announce` last had screen readers say. Poll it: a message follows its cause by a moment. */
export const announced = () => [...document.querySelectorAll('[data-rolltop-announcer]')].at(-1)?.textContent;
