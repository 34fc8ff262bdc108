const WIDTH = 100;

/** JSON with each list or object on one line, where that fits. */
export function configText(value: unknown, margin = '', used = WIDTH): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const [open, close] = Array.isArray(value) ? ['[', ']'] : ['{ ', ' }'];
  const inner = `${margin}  `;
  const parts = Object.entries(value).map(([key, each]) => {
    const start = Array.isArray(value) ? '' : `${JSON.stringify(key)}: `;
    return start + configText(each, inner, inner.length + start.length);
  });
  if (parts.length === 0) return JSON.stringify(value);
  const line = open + parts.join(', ') + close;
  if (used + line.length < WIDTH && !line.includes('\n')) return line;
  return `${open.trim()}\n${parts.map((part) => inner + part).join(',\n')}\n${margin}${close.trim()}`;
}
