import { serveBlog, STEPS } from './serve.mjs';

const { urlOf } = await serveBlog();
console.log(['Open these in order, one at a time:', ...STEPS.map(urlOf)].join('\n  '));
