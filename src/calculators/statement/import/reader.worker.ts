import { readStatement } from '../../../text/statement/read-statement.ts';
import type { Choices } from '../../../text/statement/types.ts';

onmessage = ({ data }: MessageEvent<{ input: Uint8Array | string; choices: Choices }>) =>
  postMessage(readStatement(data.input, data.choices));
