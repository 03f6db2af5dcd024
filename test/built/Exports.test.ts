// The built declarations, since types leave no trace at run time. `project/Shape.test.ts` lists the values.
import { expect, it } from "@effect/vitest"
import ts from "typescript"

const entries = ["index", "schemas", "sheets"].map((name) => `dist/${name}.d.ts`)
const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] })
const checker = program.getTypeChecker()

const resolved = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

/** A namespace is listed with its members. Each is resolved, since an editor shows the comment of what it leads to. */
const exportsOf = (module: ts.Symbol | undefined): Array<ts.Symbol> =>
  (module ? checker.getExportsOfModule(module) : [])
    .map(resolved)
    .flatMap((each) => (each.flags & ts.SymbolFlags.ValueModule ? [each, ...exportsOf(each)] : [each]))

const exported = entries
  .flatMap((entry) => program.getSourceFile(entry) ?? [])
  .flatMap((file) => exportsOf(checker.getSymbolAtLocation(file)))

/** The types that a declaration names. Those that it only extends are looked into instead. */
const typesNamedIn = (node: ts.Node): Array<ts.Symbol> => {
  const ours = (name: ts.Node) =>
    [checker.getSymbolAtLocation(name) ?? []]
      .flat()
      .map(resolved)
      .filter(
        ({ flags, declarations = [] }) =>
          !(flags & ts.SymbolFlags.TypeParameter) &&
          declarations.every((each) => !each.getSourceFile().fileName.includes("node_modules")),
      )
  const bases = ts.isExpressionWithTypeArguments(node)
    ? ours(node.expression).flatMap(({ declarations = [] }) => declarations)
    : []
  return [
    ...(ts.isTypeReferenceNode(node) ? ours(node.typeName) : []),
    ...[...bases, ...node.getChildren()].flatMap(typesNamedIn),
  ]
}

it("every export has a doc comment", () => {
  expect(exported.length).toBeGreaterThan(100)
  const namespaces = exported.filter(({ flags }) => flags & ts.SymbolFlags.ValueModule)
  expect(namespaces.map(({ name }) => name).sort()).toEqual(["Catalogue", "PriceTree", "Report", "Source"])
  expect(
    exported.filter((each) => each.getDocumentationComment(checker).length === 0).map(({ name }) => name),
  ).toEqual([])
})

it("every type that a public signature names is exported", () => {
  const named = new Set(exported.flatMap(({ declarations = [] }) => declarations).flatMap(typesNamedIn))
  expect([...named].map(({ name }) => name)).toEqual(
    expect.arrayContaining(["CartId", "Limit", "ReloaderService"]),
  )
  expect([...named].filter((each) => !exported.includes(each)).map(({ name }) => name)).toEqual([])
})

it("exports no type that no signature needs", () => {
  const needed = new Set(exported.filter(({ flags }) => flags & ts.SymbolFlags.Value))
  for (const { declarations = [] } of needed)
    for (const type of declarations.flatMap(typesNamedIn)) needed.add(type)
  // `CheckResult` extends these two.
  expect(exported.filter((each) => !needed.has(each)).map(({ name }) => name)).toEqual([
    "CheckReport",
    "Readings",
  ])
})

it("exports the types that it has promised, and no others", () => {
  const types = exported.filter(({ flags }) => !(flags & ts.SymbolFlags.Value)).map(({ name }) => name)
  expect([...new Set(types)].sort()).toEqual(
    `Advice AssumedEncoding BasePrice BasePriceJson BasePrices BatchLineJson BookTable Cart CartCounts CartId
    CartLine CartLineJson CartPricerError CartResult CatalogueCharge CatalogueProduct CatalogueProductJson
    ChangeJson ChargeChange CheckJson CheckReport CheckResult Choice CountBy DecimalMark
    Discount Discounts DuplicateBasePrice DuplicateKey EmptyList ErrorsJson ExplainedCharge
    ExplainedChargeJson ExplainedLine ExplainedLineJson ExplainedQuoteJson
    Finding FindingJson ForQuantity IgnoredField Impact ImpactJson ImpactOptions Item JsonLineResult
    KindChange LastGood Limit ListOptions LiteralWildcard LookAlikeNames LookupError LossCause NameOptions NestedPrices
    Note NoteReason Offer OfferJson OfferRequest OfferRequestJson OptionChange OptionValues ParseError PassOverReason
    PassedOver Place Position PositionsOf PriceChange PriceError PriceOutlier PriceTableEntry
    PriceTableEntryJson PriceTree PricedAs PricedCell PricedCellJson PricedPerChange PricingOptions PricingService
    ProductDiscounts ProductDiscountsJson ProductImpact QuantityRange Quote QuoteCharge QuoteChargeJson
    QuoteJson QuoteLine QuoteLineJson QuoteOptions ReadError ReadingJson Readings ReloadBounds
    ReloadCandidate ReloadOptions ReloadStatus ReloaderService ReportOptions Rounding RoundingOptions
    RowDifference SheetColumn SheetError SheetFault SheetOptions SheetReadError SheetReading SheetSpot
    Source SourceCell TableReading TermChange TextOptions Totals TotalsJson TreeError TwoRows UnpricedCombination Warning
    ZeroPrice`.split(/\s+/),
  )
})
