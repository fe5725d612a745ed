// Spells out every use that a release's declarations allowed, as one line of TypeScript each.
//
// A signature is called, not assigned, because assignment compares a method's parameters both ways
// and so misses a narrowed one. An exported type's name means today's type, so what it has gained
// makes no difference; its own members are used one by one.
import ts from 'typescript';

const { SymbolFlags, TypeFormatFlags } = ts;
const FORMAT = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const NODE_FORMAT = FORMAT | ts.NodeBuilderFlags.AllowEmptyTuple;
const printer = ts.createPrinter({ removeComments: true });

const print = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replaceAll(/\s+/g, ' ');
const angled = (items) => (items.length > 0 ? `<${items.join(', ')}>` : '');
const valueOf = (type) => `(null! as ${type})`;
const assign = (value, type) => `{ const _: ${type} = ${value}; }`;
const alias = (name, type) => `type ${name} = ${type};`;
const mentions = (text, name) => new RegExp(`\\b${name}\\b`).test(text);

/** `{ label, code }` for each line of a module that compiles while the API is kept. */
export function usesOf({ checker, isOurs, exports, borrowed, helpers }) {
  const text = (type) => checker.typeToString(type, undefined, FORMAT);
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);

  const conditionals = new Set();
  for (let size = -1; size < conditionals.size;) {
    size = conditionals.size;
    for (const [name, node] of helpers) {
      if (node.type && (ts.isConditionalTypeNode(node.type) || isConditional(print(node.type))))
        conditionals.add(name);
    }
  }
  function isConditional(code) {
    return [...conditionals].some((name) => mentions(code, name));
  }

  /** As declared. `getConstraint()` would follow `S extends T` on to the bound of `T`. */
  function boundOf(parameter) {
    const { constraint } = checker.typeParameterToDeclaration(parameter, undefined, NODE_FORMAT);
    return constraint ? print(constraint) : 'unknown';
  }

  function typeParameters(types = []) {
    const all = types.map((type) => ({
      name: type.symbol.name,
      bound: boundOf(type),
      byDefault: type.getDefault() && text(type.getDefault()),
    }));
    return {
      all,
      declared: angled(all.map(({ name, bound }) => `${name} extends ${bound}`)),
      passed: angled(all.map(({ name }) => name)),
      fewest: angled(all.filter(({ byDefault }) => !byDefault).map(({ name }) => name)),
    };
  }

  /** Calls `callee` with every argument of `signature`, and with as few as it took. */
  function call(callee, signature) {
    const generics = typeParameters(signature.typeParameters);
    const parameters = signature.parameters.map((symbol) => {
      const node = symbol.valueDeclaration;
      return {
        declared: `$${symbol.name}: ${text(typeOf(symbol))}`,
        passed: `${node.dotDotDotToken ? '...' : ''}$${symbol.name}`,
        isOptional: node.dotDotDotToken
          ? checker.isArrayType(typeOf(symbol))
          : !!node.questionToken,
      };
    });
    const receiver = signature.thisParameter && text(typeOf(signature.thisParameter));
    if (receiver === 'void') callee = `({ detached: ${callee} }).detached`;
    else if (receiver) callee = `Object.assign(${valueOf(receiver)}, { method: ${callee} }).method`;
    const callWith = (types, list) =>
      `${callee}${types}(${list.map(({ passed }) => passed).join(', ')})`;

    const full = callWith(generics.passed, parameters);
    const shortest = callWith(
      generics.fewest,
      parameters.filter(({ isOptional }) => !isOptional),
    );
    const guard = checker.getTypePredicateOfSignature(signature);
    const declared = parameters.map(({ declared }) => declared).join(', ');
    // A type argument that is left out takes its default, in the parameters too.
    const defaults = generics.all.map(({ name, byDefault }) => byDefault && alias(name, byDefault));
    const codeFor = (result) =>
      `(${declared}) { ${[
        result === 'void' ? `${full};` : assign(full, result),
        guard?.parameterName
          ? `if (${full}) ${assign(`$${guard.parameterName}`, text(guard.type))}`
          : '',
        `{ ${generics.fewest ? defaults.join('') : ''} void function (${declared}) { ${shortest}; }; }`,
      ].join(' ')} }`;

    const code = codeFor(text(signature.getReturnType()));
    if (!isConditional(code)) return `void function ${generics.declared}${code};`;
    // Two conditional types cannot be compared while they are generic, so these are tried at their bounds.
    const result = withoutGenerics(signature.getReturnType());
    const bounds = [...generics.all, ...result.freed].map(({ name, bound }) => alias(name, bound));
    return `{ ${bounds.join(' ')} void function ${codeFor(result.text)}; }`;
  }

  /** The text of `type`, which if it is a generic function leaves its type parameters free. */
  function withoutGenerics(type) {
    const [signature] = type.getCallSignatures();
    if (!signature?.typeParameters) return { text: text(type), freed: [] };
    const kind = ts.SyntaxKind.FunctionType;
    const node = checker.signatureToSignatureDeclaration(signature, kind, undefined, NODE_FORMAT);
    return {
      text: print(ts.factory.createFunctionTypeNode(undefined, node.parameters, node.type)),
      freed: typeParameters(signature.typeParameters).all,
    };
  }

  function calls(label, callee, signatures) {
    return signatures.map((signature) => ({
      label: label + checker.signatureToString(signature, undefined, FORMAT),
      code: call(callee, signature),
    }));
  }

  function memberUses(owner, ownerType, member) {
    const [node] = member.declarations;
    const key = ts.isComputedPropertyName(node.name)
      ? print(node.name.expression)
      : `'${member.name}'`;
    const label = `${owner}.${print(node.name)}`;
    const type = typeOf(member);
    const isOptional = member.flags & SymbolFlags.Optional;
    const uses = [];
    if (isOptional) {
      // An option is written by the user, who may leave it out. Its type may widen.
      const picked = `Pick<${ownerType}, ${key}>`;
      uses.push({
        label,
        code: assign('{}', picked) + assign(`{ [${key}]: ${valueOf(text(type))} }`, picked),
      });
    }
    if (member.flags & SymbolFlags.Method) {
      const callee = `self[${key}]${isOptional ? '!' : ''}`;
      uses.push(...calls(label, callee, checker.getNonNullableType(type).getCallSignatures()));
    } else if (!isOptional) {
      uses.push({ label, code: assign(`self[${key}]`, text(type)) });
      const isWritable = !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly);
      if (isWritable) uses.push({ label, code: `self[${key}] = ${valueOf(text(type))};` });
    }
    return uses;
  }

  const membersOf = (type) =>
    checker
      .getPropertiesOfType(type)
      .filter(({ declarations }) => declarations?.some((node) => isOurs(node) && node.name));

  /** Uses of the type that an alias stood for, beyond its members. */
  function aliasUses(name, self, node, type) {
    if (ts.isConditionalTypeNode(node.type)) return [];
    if (type.isUnion()) {
      return type.types.map(text).map((one) => ({
        label: `${name}: ${one}`,
        code: assign(valueOf(one), self) + assign(valueOf(one), `Extract<${self}, ${one}>`),
      }));
    }
    const was = print(node.type);
    // An intersection is made by a factory. Users write the other kinds themselves.
    const written = type.isIntersection() ? '' : assign(valueOf(was), self);
    return [{ label: name, code: assign('self', was) + written }];
  }

  function typeUses(name, symbol) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const node = symbol.declarations.find((declaration) => !ts.isVariableDeclaration(declaration));
    const generics = typeParameters(
      node.typeParameters?.map((one) => checker.getTypeAtLocation(one)),
    );
    const self = name + generics.passed;
    const uses = [
      { label: name, code: `let _: ${name}${generics.fewest};` },
      ...(ts.isTypeAliasDeclaration(node) ? aliasUses(name, self, node, type) : []),
      ...(type.isUnion()
        ? []
        : membersOf(type).flatMap((member) => memberUses(name, self, member))),
      ...calls(name, 'self', type.getCallSignatures()),
    ];
    return uses.map(({ label, code }) => ({
      label,
      code: `void function ${generics.declared}(self: ${self}) { ${code} };`,
    }));
  }

  function valueUses(name, symbol) {
    const type = typeOf(symbol);
    if (symbol.flags & SymbolFlags.Function) return calls(name, name, type.getCallSignatures());
    if (!(symbol.flags & SymbolFlags.Class))
      return [{ label: name, code: assign(name, text(type)) }];
    const statics = membersOf(type).flatMap((member) => memberUses(name, `typeof ${name}`, member));
    return [
      ...calls(`new ${name}`, `new ${name}`, type.getConstructSignatures()),
      ...statics.map(({ label, code }) => ({ label, code: `{ const self = ${name}; ${code} }` })),
    ];
  }

  const importOf = ({ from, name }) => ({
    label: name,
    code: `import { ${name} } from '@keepsake/${from}';`,
  });

  return [
    ...[...exports, ...borrowed].map(importOf),
    ...[...helpers].map(([label, node]) => ({ label, code: print(node) })),
    ...exports.flatMap(({ name, symbol }) => [
      ...(symbol.flags & SymbolFlags.Value ? valueUses(name, symbol) : []),
      ...(symbol.flags & SymbolFlags.Type ? typeUses(name, symbol) : []),
    ]),
  ];
}
