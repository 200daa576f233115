import { readFileSync, writeFileSync } from 'node:fs';
import { KERNEL_MODULE, kernelModule, kernelStamp } from './compile-kernel.ts';
import { generatedFiles } from './generated-files.ts';

for (const [path, content] of Object.entries(await generatedFiles())) writeFileSync(path, content);
if (!readFileSync(KERNEL_MODULE, 'utf8').startsWith(kernelStamp()))
  writeFileSync(KERNEL_MODULE, await kernelModule());
