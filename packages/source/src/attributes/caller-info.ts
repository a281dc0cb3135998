import { TextFault, type Span } from "@thisbuild/text/csharp";
import { evaluateAt } from "../constants/evaluation.ts";
import { integer, type Value } from "../constants/values.ts";
import { isType, scopesOf, type Declaration } from "../syntax/declaration.ts";
import { findStandard, type Application } from "./classes.ts";
import { compiledName } from "./member-names.ts";

/** What the compiler passes for an optional parameter that has `[CallerMemberName]` or one of its kin. */
export function callerValue(
  parameter: Declaration,
  { syntax, owner }: Application,
  argumentFor: (parameter: string) => Span | undefined,
): Value | undefined {
  const marker = (name: string) =>
    findStandard([parameter], `System.Runtime.CompilerServices.Caller${name}`)[0];
  const text = (value: string | undefined): Value | undefined =>
    value ? { kind: "string", value } : undefined;
  const { source } = owner.file;
  const { line = 0, file } = source.locate(syntax.name.start);
  const path = marker("FilePath") ? owner.file.assembly.mapPath(file) : file;
  if (path === undefined) {
    throw new TextFault(
      `${parameter.name} takes the caller's file, which DeterministicSourcePaths names by a source root other than a git repository`,
      syntax.name.start,
    );
  }
  if (marker("LineNumber") ?? marker("FilePath")) {
    if (!/^\s*#\s*line\s+[\d(]/m.test(source.text))
      return marker("LineNumber") ? integer(BigInt(line)) : text(path);
    throw new TextFault(
      `${parameter.name} takes the caller's place, which a #line directive moves`,
      syntax.name.start,
    );
  }
  if (marker("MemberName")) return text(memberAround(owner));
  const subject = marker("ArgumentExpression")?.syntax.arguments[0];
  const name = subject && evaluateAt(subject.value, parameter);
  const span = name?.kind === "string" ? argumentFor(name.value) : undefined;
  return text(span && source.text.slice(span.start, span.end).trim());
}

function memberAround(declaration: Declaration): string | undefined {
  const scopes = scopesOf(declaration);
  const index = scopes.findIndex((scope) => isType(scope) || scope.kind === "extension");
  const member = scopes[index - 1];
  return member && !/parameter|field/i.test(member.kind) ? compiledName(member) : undefined;
}
