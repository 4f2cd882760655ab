import { transformSync } from 'esbuild';

/** A jest transformer: jest loads ES modules only behind a flag of Node's. */
export default { process: (code) => ({ code: transformSync(code, { format: 'cjs' }).code }) };
