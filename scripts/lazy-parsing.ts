import ts from "typescript"

/**
 * Rewrites a bundle's outermost arrow functions as `function` expressions. V8 parses those arrows in
 * full at every start, but only skims a `function` until it is called, which saves a sixth of the
 * command's start. Outside any function or class there is no `this` to bind, so the meaning is the same.
 * (esbuild's own lowering of all arrows miscompiles class fields.)
 */
export const withLazyParsing = (code: string): string => {
  const file = ts.createSourceFile("bundle.js", code, ts.ScriptTarget.Latest)
  let rewritten = ""
  let copied = 0
  const visit = (node: ts.Node): void => {
    if (ts.isArrowFunction(node)) {
      const keyword = node.modifiers === undefined ? "function" : "async function"
      const parameters = code.slice(node.parameters.pos, node.parameters.end)
      const body = node.body.getText(file)
      const block = ts.isBlock(node.body) ? body : `{ return (${body}) }`
      rewritten += `${code.slice(copied, node.getStart(file))}${keyword} (${parameters}) ${block}`
      copied = node.end
    } else if (!ts.isFunctionLike(node) && !ts.isClassLike(node)) {
      ts.forEachChild(node, visit)
    }
  }
  visit(file)
  return rewritten + code.slice(copied)
}
