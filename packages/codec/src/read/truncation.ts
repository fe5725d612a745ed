/** What may be missing between the last whole token of cut-off JSON and its closing brackets. */
const FILLERS = ['', '0', ':0', '"":0'];

/** Whether `text`, which is not JSON, is the start of a JSON object: whether an ending mends it. */
export function isCutOff(text: string): boolean {
  const first = /[^ \t\r\n]/.exec(text)?.[0];
  if (first !== '{') return first === undefined;
  const closers: string[] = [];
  let isInString = false;
  let ending = '';
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') {
      isInString = !isInString;
    } else if (isInString) {
      if (character !== '\\') continue;
      // Four zeros finish a `\u` escape wherever it was cut.
      ending = ++i === text.length ? 'n' : '0000';
    } else if (character === '{' || character === '[') {
      closers.push(character === '{' ? '}' : ']');
    } else if (character === '}' || character === ']') {
      closers.pop();
    }
  }
  const start = text + (isInString ? `${ending}"` : restOfLiteral(text));
  const end = closers.reverse().join('');
  return FILLERS.some((filler) => isJson(start + filler + end));
}

function restOfLiteral(text: string): string {
  const letters = /[a-z]+$/.exec(text.slice(-5))?.[0];
  const literal = letters && ['true', 'false', 'null'].find((word) => word.startsWith(letters));
  return literal ? literal.slice(letters.length) : '';
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
