import { BuildError, didYouMean } from "@thisbuild/core";
import { TextFault } from "@thisbuild/text/csharp";
import { convert, demand } from "../constants/conversions.ts";
import { elsewhere, evaluateAt, UnknownName } from "../constants/evaluation.ts";
import { describe, toArgument, type Argument, type Value } from "../constants/values.ts";
import { ancestors, typeAt } from "../symbols/lookup.ts";
import { isInside, membersOf } from "../symbols/scopes.ts";
import { display, substitute, systemNameOf, type NamedType, type Type } from "../symbols/types.ts";
import { constructorsOf, has, type ArgumentSyntax, type Declaration } from "../syntax/declaration.ts";
import { callerValue } from "./caller-info.ts";
import { externalBaseOf, findStandard, isInSource, writtenName, type Application } from "./classes.ts";
import { chooseOverload, type Call, type Parameter, type Signature } from "./overloads.ts";

interface Evaluated extends ArgumentSyntax {
  readonly given: Value;
}

/** Runs a computation for an attribute, and locates its faults. */
export function computing<T>(application: Application, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof TextFault)) throw error;
    throw new BuildError({
      code: "TB6504",
      message: `An argument of [${writtenName(application)}] cannot be computed: ${error.message}.`,
      hint:
        error instanceof UnknownName
          ? "If it comes from a package, declare it in a C# file, and list that file as an ExternalDeclaration item."
          : undefined,
      location: application.owner.file.locate(error.offset),
    });
  }
}

function misfit({ owner }: Application, offset: number, message: string, hint?: string): BuildError {
  return new BuildError({ code: "TB6505", message, hint, location: owner.file.locate(offset) });
}

/** An attribute's arguments by parameter or member name. `type` is its class, if that is known. */
function argumentsOf(application: Application, type?: NamedType): Map<string, Value> {
  const { syntax, owner } = application;
  return computing(application, () => {
    const all = syntax.arguments.map((argument) => ({
      ...argument,
      given: evaluateAt(argument.value, owner),
    }));
    if (!type || !isInSource(type)) {
      return new Map(all.map((argument, index) => [argument.name ?? `arg${index}`, untyped(argument)]));
    }
    const passed = all.filter(({ isAssignment }) => !isAssignment);
    const call = chooseCall(application, type, passed);
    const values = new Map<string, Value>();
    for (const parameter of call.parameters) {
      values.set(parameter.declaration.name, valueFor(parameter, call, passed, application));
    }
    for (const assignment of all.filter(({ isAssignment }) => isAssignment)) {
      values.set(assignment.name ?? "", assign(assignment, type, application));
    }
    return values;
  });
}

export function plainArguments(application: Application, type?: NamedType): Record<string, Argument> {
  return Object.fromEntries(
    Array.from(argumentsOf(application, type), ([name, value]) => [name, toArgument(value)]),
  );
}

function untyped({ given, start }: Evaluated): Value {
  if (given.kind !== "default") return given;
  throw new UnknownName(
    "the type of `default` is not known, as the attribute's class is not in source",
    start,
  );
}

function typeOfMember(member: Declaration, owner: NamedType): Type {
  return member.type ? substitute(typeAt(member.type, member), owner) : { kind: "omitted" };
}

function signaturesOf(type: NamedType, scope: Declaration): Signature[] {
  const { symbol } = type;
  const declared = symbol ? constructorsOf(symbol.parts) : [];
  if (!symbol || declared.length === 0) return [{ parameters: [], priority: 0 }];
  const isCallable = (constructor: Declaration) =>
    constructor.kind !== "constructor" ||
    has(constructor, "public") ||
    (has(constructor, "internal") && symbol.assembly.showsInternalsTo(scope.file.assembly)) ||
    isInside(scope, symbol);
  return declared.filter(isCallable).map((constructor) => {
    const [ranking] = findStandard(
      [constructor],
      "System.Runtime.CompilerServices.OverloadResolutionPriority",
    );
    return {
      parameters: (constructor.parameters ?? []).map((declaration) => {
        return { declaration, type: typeOfMember(declaration, type) };
      }),
      priority: ranking ? Number(Object.values(plainArguments(ranking))[0]) : 0,
    };
  });
}

function chooseCall(application: Application, type: NamedType, passed: readonly Evaluated[]): Call {
  const signatures = signaturesOf(type, application.owner);
  const calls = chooseOverload(
    signatures,
    passed.map(({ name, given }) => ({ name, value: given })),
  );
  if (calls.length === 1 && calls[0]) return calls[0];
  const types = passed.map(({ name, given }) => (name ? `${name}: ` : "") + describe(given));
  const candidates = (calls.length > 0 ? calls : signatures).map(({ parameters }) => {
    return `(${parameters.map((one) => `${display(one.type)} ${one.declaration.name}`).join(", ")})`;
  });
  const verdict = calls.length > 0 ? "fit more than one constructor" : "fit no constructor";
  throw misfit(
    application,
    application.syntax.name.start,
    `The arguments (${types.join(", ")}) ${verdict} of ${display(type)}.`,
    candidates.length > 0 ? `It has ${candidates.join(" and ")}.` : "None of its constructors is accessible.",
  );
}

function valueFor(
  parameter: Parameter,
  call: Call,
  passed: readonly Evaluated[],
  application: Application,
): Value {
  const { declaration, type } = parameter;
  const offset = application.syntax.name.start;
  const passedFor = (name: string) =>
    passed.filter((_, index) => call.slots[index]?.declaration.name === name);
  const items = passedFor(declaration.name).map(({ given }) => given);
  const given: Value | undefined = parameter === call.expanded ? { kind: "collection", items } : items[0];
  const { value } = declaration;
  const result =
    given ??
    callerValue(declaration, application, (name) => passedFor(name)[0]?.value) ??
    (value && elsewhere(declaration, offset, () => evaluateAt(value, declaration)));
  return demand(result ?? { kind: "default" }, type, offset);
}

function assign(assignment: Evaluated, type: NamedType, application: Application): Value {
  const { name = "", start, given } = assignment;
  const names: string[] = [];
  for (const owner of ancestors(type)) {
    const members = (owner.symbol ? membersOf(owner.symbol) : []).filter(
      (member) => /property|field/.test(member.kind) && has(member, "public"),
    );
    names.push(...members.map((member) => member.name));
    const member = members.find((candidate) => candidate.name === name);
    if (!member) continue;
    const target = typeOfMember(member, owner);
    const value = convert(given, target);
    if (value) return value;
    throw misfit(
      application,
      start,
      `${name} is of type ${display(target)}, and cannot take ${describe(given)}.`,
    );
  }
  if (systemNameOf(externalBaseOf(type)) !== "Attribute") return untyped(assignment);
  const message = `${display(type)} has no public property or field named ${name}.`;
  throw misfit(application, start, message, didYouMean(name, names));
}
