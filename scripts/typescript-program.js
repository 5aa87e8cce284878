import ts from 'typescript';

let program;

/** The source, as `tsconfig.json` has it compiled. */
export function sourceProgram() {
  if (program) return program;
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const declarationsOnly = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'dist' };
  return (program = ts.createProgram(fileNames, { ...options, ...declarationsOnly }));
}

/** The strings that a type alias in the source stands for, in the order of the array that it is made from. */
export function wordsOf(typeName) {
  const checker = sourceProgram().getTypeChecker();
  const { type } = sourceProgram()
    .getRootFileNames()
    .flatMap((file) => sourceProgram().getSourceFile(file).statements)
    .find((statement) => ts.isTypeAliasDeclaration(statement) && statement.name.text === typeName);
  return checker.getTypeArguments(checker.getTypeFromTypeNode(type.objectType)).map(({ value }) => value);
}
