import { msg } from '../../../text/message.ts';
import { assertWithin, badFile } from '../limits.ts';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function depthOf(text: string): number {
  let [depth, deepest, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') deepest = Math.max(deepest, ++depth);
    else if (character === ']' || character === '}') depth--;
  }
  return deepest;
}

export function parseJson(text: string): unknown {
  if (text.trim() === '') throw badFile(msg('The file is empty.'));
  assertWithin('nesting', depthOf(text));
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const line =
      position &&
      text.slice(0, Number(position) + text.length - text.trimStart().length).split('\n').length;
    const reason = message.replace(/ in JSON at position.*/s, '').replace(/\s+/g, ' ');
    throw badFile(
      line
        ? msg('The file is not valid JSON at line {line}: {reason}', { line: String(line), reason })
        : msg('The file is not valid {format}: {reason}', { format: 'JSON', reason }),
    );
  }
}

/** Also takes one JSON value to a line, as a list. */
export function parseJsonOrLines(text: string): unknown {
  const [firstLine = '', secondLine = ''] = text.trimStart().split('\n', 2);
  if (!/^\{.*\}\s*$/s.test(firstLine) || !secondLine.startsWith('{')) return parseJson(text);
  return parseJson(`[${text.replace(/\}(?=\s*\n\{)/g, '},')}]`);
}

/** A member by its name in any letter case, with or without stray spaces. */
export function member(object: unknown, name: string): unknown {
  if (!isObject(object)) return undefined;
  if (Object.hasOwn(object, name)) return object[name];
  const key = Object.keys(object).find(
    (candidate) => candidate.trim().toLowerCase() === name.toLowerCase(),
  );
  return key === undefined ? undefined : object[key];
}

export const PROJECT_FORMAT = 'hexplan-project';

/** A project holds a scenario, places and polygons, none of which should pass for the file that was asked for. */
export function assertNoProject(json: unknown): void {
  if (member(json, 'format') === PROJECT_FORMAT)
    throw badFile(msg('This is a whole Hexplan project. Open it as one (--project).'));
}
