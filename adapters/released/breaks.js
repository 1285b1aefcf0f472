// How one version of a package breaks the users of another. TypeScript's own assignability will not
// do: it lets a method's parameter narrow and an option vanish, and refuses a new id in a result.
import ts from "typescript";
import { commandsOf, entryPointsOf, isOwnShape } from "./package.js";

const { Class, Type, Value, Variable, Optional } = ts.SymbolFlags;

/** Which way a value goes. What the user gives may widen, and what the user gets may not. */
const GIVEN = "given";
const GOT = "got";
const opposite = (way) => (way === GOT ? GIVEN : GOT);

/** A line for each break. The declarations must have read both folders. */
export function breaks(declarations, olderFolder, newerFolder) {
  const comparison = new Comparison(declarations.checker);
  const entries = entryPointsOf(newerFolder);
  return [
    ...Object.keys(commandsOf(olderFolder))
      .filter((command) => !(command in commandsOf(newerFolder)))
      .map((command) => `the command ${command} has gone`),
    ...[...entryPointsOf(olderFolder)].flatMap(([entry, file]) => {
      if (!entries.has(entry)) return [`${entry} has gone`];
      const [older, newer] = [file, entries.get(entry)].map((it) => declarations.exportsOf(it));
      return comparison.exports(entry, older, newer);
    }),
  ];
}

class Comparison {
  #checker;
  /** For each way and older type, the newer types that it has met, and the breaks of each. */
  #met = { [GIVEN]: new Map(), [GOT]: new Map() };

  constructor(checker) {
    this.#checker = checker;
  }

  exports(entry, older, newer) {
    const each = (meaning, compare) =>
      [...older]
        .filter(([, symbol]) => symbol.flags & meaning)
        .flatMap(([name, symbol]) =>
          newer.get(name)?.flags & meaning
            ? compare(`${entry}: ${name}`, symbol, newer.get(name))
            : [`${entry}: ${name} has gone`],
        );
    const ofValues = each(Value, (path, was, is) => this.#symbols(path, was, is, GOT));
    // Only the values show which way a named type goes.
    const ofTypes = each(Type, (path, ...symbols) => {
      const [was, is] = symbols.map((it) => this.#checker.getDeclaredTypeOfSymbol(it));
      return this.#unions(path, was, is, this.#met[GIVEN].has(was) || was.isUnion() ? GIVEN : GOT);
    });
    return [...new Set([...ofValues, ...ofTypes])];
  }

  #symbols(path, was, is, way) {
    const checker = this.#checker;
    return this.#unions(path, checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(is), way);
  }

  #unions(path, was, is, way) {
    const [older, newer] = [was, is].map((type) => (type.isUnion() ? type.types : [type]));
    const compare = (before, after) => this.#types(path, before, after, way);
    const stays = (before) => fewest(alike(before, newer).map((after) => compare(before, after)));
    const fits = (after) => fewest(alike(after, older).map((before) => compare(before, after)));
    if (way === GIVEN) return older.flatMap(stays);

    const ids = older.filter((type) => type.isLiteral());
    const isId = (type) => ids.some((id) => id.flags === type.flags);
    const lost = ids.filter((id) => stays(id).length).map((id) => `${path} is never ${id.value}`);
    return [...lost, ...newer.filter((type) => !isId(type)).flatMap(fits)];
  }

  #types(path, was, is, way) {
    const checker = this.#checker;
    if (isOwnShape(was) && isOwnShape(is)) {
      // The user can only give back what a class or a factory of the same name has made.
      return this.#shapesOnce(path, was, is, was.symbol?.flags & (Class | Variable) ? GOT : way);
    }
    if (was !== is && was.target && was.target === is.target) {
      const [older, newer] = [was, is].map((type) => checker.getTypeArguments(type));
      return older.flatMap((type, i) => this.#unions(`${path}<>`, type, newer[i], way));
    }
    const [from, to] = way === GIVEN ? [was, is] : [is, was];
    if (checker.isTypeAssignableTo(from, to)) return [];
    const name = checker.typeToString(from);
    return [way === GIVEN ? `${path} no longer takes ${name}` : `${path} can now be ${name}`];
  }

  /** Types refer to themselves. */
  #shapesOnce(path, was, is, way) {
    const met = this.#met[way].get(was) ?? new Map();
    this.#met[way].set(was, met);
    if (!met.has(is)) met.set(is, []).set(is, this.#shapes(path, was, is, way));
    return met.get(is);
  }

  #shapes(path, was, is, way) {
    const members = was.getProperties().flatMap((before) => {
      const [name, after] = [`${path}.${before.name}`, is.getProperty(before.name)];
      return after ? this.#symbols(name, before, after, way) : [`${name} has gone`];
    });
    const demands = is
      .getProperties()
      .filter((it) => way === GIVEN && !(it.flags & Optional) && !was.getProperty(it.name))
      .map((it) => `${path}.${it.name} is now needed`);
    const calls = [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) => {
      const [older, newer] = [was, is].map((type) => this.#checker.getSignaturesOfType(type, kind));
      return older.flatMap(
        (before) =>
          fewest(newer.map((after) => this.#signatures(path, before, after, way))) ?? [
            `${path} cannot be called as it was`,
          ],
      );
    });
    return [...members, ...demands, ...calls];
  }

  #signatures(path, was, is, way) {
    const found = was.parameters.flatMap((before, i) => {
      const [name, after] = [`${path}(${before.name})`, is.parameters[i]];
      return after ? this.#symbols(name, before, after, opposite(way)) : [`${name} has gone`];
    });
    if (way === GOT && is.minArgumentCount > was.minArgumentCount) {
      found.push(`${path} needs more arguments`);
    }
    const result = was.getReturnType();
    if (way === GOT && result.flags & ts.TypeFlags.Void) return found;
    return [...found, ...this.#unions(`${path}()`, result, is.getReturnType(), way)];
  }
}

/** The breaks of the best match among a union's members, or among overloads. */
function fewest(lists) {
  return lists.sort((a, b) => a.length - b.length)[0];
}

/** An object is best matched with objects, which shows the member that is at fault. */
function alike(type, others) {
  return isOwnShape(type) && others.some(isOwnShape) ? others.filter(isOwnShape) : others;
}
