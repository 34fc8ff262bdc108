import { update } from '../../src/index.js';
import { FOOTER, HEAD } from './examples.js';

/** A save loses these comments, which shows that a tool made it. */
export const oldText = (body) => `${HEAD}# A note.\n:Z a owl:Class . # Another.\n${body}\n`;

export const savedText = (body, tool = 'OWL API') =>
  `${HEAD}:Z a owl:Class .\n${body}\n${tool === 'OWL API' ? FOOTER : ''}`;

export async function updated(old, saved, sideEffects = 'revert') {
  const warnings = [];
  const text = await update(old, saved, { sideEffects, onWarning: (each) => warnings.push(each) });
  return { text, warnings, said: warnings.map(({ message }) => message).join('\n') };
}
