export type MessageValue = string | number | Message;
export type MessageValues = Record<string, MessageValue>;

/** An English sentence with `{placeholders}`, kept apart from its values so it can be translated. */
export interface Message {
  template: string;
  values: MessageValues;
}

export function msg(template: string, values: MessageValues = {}): Message {
  return { template, values };
}
