// An editor shows no comment for `export * as X`, and does show that of a declared namespace. So the built
// declarations say the same thing in that form. The JavaScript stays as it is, for bundlers to shake.
import { readFileSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import ts from "typescript"

const namespaceExport = /^(\/\*\*(?:(?!\*\/).)*\*\/)\nexport \* as (\w+) from "(.+?)\.js";$/gms

/** Rewrites each commented `export * as X` of a declaration file as `declare namespace X`. */
export const showNamespaceDocs = (file: string): void => {
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const exportsOf = (path: string): Array<string> => {
    const source = program.getSourceFile(join(dirname(file), `${path}.d.ts`))
    const module = source && checker.getSymbolAtLocation(source)
    if (module === undefined) throw new Error(`${path} has no declarations.`)
    return checker.getExportsOfModule(module).map(({ name }) => name)
  }
  const asNamespace = (_: string, comment: string, name: string, path: string): string => {
    const members = exportsOf(path)
    // The prefix keeps a member, such as the type `PriceTree`, apart from its namespace.
    const imported = members.map((member) => `${member} as ${name}_${member}`)
    const exported = members.map((member) => `${name}_${member} as ${member}`)
    return [
      `import { ${imported.join(", ")} } from "${path}.js";`,
      comment,
      `export declare namespace ${name} { export { ${exported.join(", ")} }; }`,
    ].join("\n")
  }
  writeFileSync(file, readFileSync(file, "utf8").replace(namespaceExport, asNamespace))
}
