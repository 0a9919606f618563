/**
 * Makes a function that spells out a type in a form that does not depend on how it was declared: aliases are
 * expanded, unions and properties are sorted, and parameters lose their names. Interfaces and classes keep theirs.
 */
export function createSpeller(ts, checker) {
  const { TypeFlags, ObjectFlags, SymbolFlags, SignatureKind } = ts;
  const all = (types, depth) => types.map((type) => spell(type, depth));

  function nameOf(symbol) {
    const block = symbol.declarations[0].parent;
    const namespace = ts.isModuleBlock(block) ? block.parent.name.text : 'Immutable';
    return namespace === 'Immutable' ? symbol.name : `${namespace}.${symbol.name}`;
  }

  function spellParameter(symbol, depth) {
    const { dotDotDotToken, questionToken } = symbol.valueDeclaration ?? {};
    return `${dotDotDotToken ? '...' : ''}${spell(checker.getTypeOfSymbol(symbol), depth)}${questionToken ? '?' : ''}`;
  }

  function spellSignature(signature, depth) {
    const generics = (signature.typeParameters ?? []).map((parameter) => {
      const bound = parameter.getConstraint();
      return spell(parameter, depth) + (bound ? ` extends ${spell(bound, depth)}` : '');
    });
    const parameters = signature.parameters.map((parameter) => spellParameter(parameter, depth));
    if (signature.thisParameter) parameters.unshift(`this: ${spellParameter(signature.thisParameter, depth)}`);
    const guard = checker.getTypePredicateOfSignature(signature);
    const result = guard ? `is ${spell(guard.type, depth)}` : spell(signature.getReturnType(), depth);
    return `<${generics.join(', ')}>(${parameters.join(', ')}) => ${result}`;
  }

  /** One line for each signature, index signature and property of a type. */
  function members(type, depth = 4) {
    const signatures = (kind) => checker.getSignaturesOfType(type, kind).map((each) => spellSignature(each, depth));
    const indexes = checker
      .getIndexInfosOfType(type)
      .map((index) => `[${spell(index.keyType, 1)}]: ${spell(index.type, depth)}`);
    const properties = checker.getPropertiesOfType(type).map((property) => {
      const name = checker.symbolToString(property) + (property.flags & SymbolFlags.Optional ? '?' : '');
      return `${name}: ${spell(checker.getTypeOfSymbol(property), depth)}`;
    });
    const constructors = signatures(SignatureKind.Construct).map((text) => `new ${text}`);
    return [...signatures(SignatureKind.Call), ...constructors, ...indexes.sort(), ...properties.sort()];
  }

  function spell(type, depth = 5) {
    if (type.flags & TypeFlags.TypeParameter) return type.isThisType ? 'this' : type.symbol.name.replace(/^_/, '');
    if (type.flags & (TypeFlags.Conditional | TypeFlags.Substitution)) return 'deferred';
    if (type.flags & TypeFlags.IndexedAccess)
      return `${spell(type.objectType, depth)}[${spell(type.indexType, depth)}]`;
    if (type.flags & TypeFlags.EnumLiteral && !type.isUnion()) return `enum ${type.symbol.name} = ${type.value}`;
    if (type.isUnionOrIntersection()) {
      const parts = [...new Set(all(type.types, depth))].sort();
      return parts.length === 1 ? parts[0] : `(${parts.join(type.isUnion() ? ' | ' : ' & ')})`;
    }
    if (!(type.flags & TypeFlags.Object)) return checker.typeToString(type);
    if (depth === 0) return '…';
    if (checker.isTupleType(type)) {
      return `${type.target.readonly ? 'readonly ' : ''}[${all(checker.getTypeArguments(type), depth - 1).join(', ')}]`;
    }
    if (type.objectFlags & (ObjectFlags.Reference | ObjectFlags.ClassOrInterface)) {
      const count = type.target?.typeParameters?.length ?? 0;
      const parameters = count === 0 ? [] : checker.getTypeArguments(type).slice(0, count);
      return `${nameOf(type.symbol)}<${all(parameters, depth - 1).join(', ')}>`;
    }
    return `{ ${members(type, depth - 1).join('; ')} }`;
  }

  return { spell, members };
}
