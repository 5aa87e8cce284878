export const process = { env: {} };
