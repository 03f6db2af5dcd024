// The build bundles this file with the package. Node cannot load its ES modules, and hosts' bundlers break its UMD ones.
export { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser"
