import ts from 'typescript';

let program;

/** The source, as `tsconfig.json` has it compiled. */
export function sourceProgram() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const declarationsOnly = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'dist' };
  return (program ??= ts.createProgram(fileNames, { ...options, ...declarationsOnly }));
}
