import { surround, type Lines } from "../../lines.ts";
import { isArray, isRecord, type Data, type TreeMember } from "../../trees/members.ts";
import { bracketed, plainValue } from "../plain-values.ts";
import { resourceValue } from "./resources.ts";
import { stringProperty, stringValue, type Style } from "./strings.ts";
import { docComment, literal, propertyName } from "./syntax.ts";
import { typeOf } from "./types.ts";

export function propertyOf(member: TreeMember, style: Style): Lines {
  const isGetter = member.kind === "string" && member.placeholders.length === 0;
  return [
    ...docComment(member.comment),
    ...(isGetter
      ? [stringProperty(member, style)]
      : surround(`${propertyName(member.name)}: `, valueOf(member, style), ",")),
  ];
}

export function valueOf(member: TreeMember, style: Style): Lines {
  const { typed } = style;
  switch (member.kind) {
    case "group":
      return bracketed(
        "{",
        member.members.map((child) => propertyOf(child, style)),
        "}",
      );
    case "constant":
      return [literal(plainValue(member))];
    case "version":
      return [literal(member.value)];
    case "code":
      return [typed ? `(${member.value}) as ${member.type}` : `(${member.value})`];
    case "string":
      return [stringValue(member, style)];
    case "resource":
      return [resourceValue(member)];
    case "list": {
      const records = member.value.map((record) => [`${inline(record)},`]);
      return surround("", bracketed("[", records, "]"), typed ? ` as ${typeOf(member).join(" ")}` : "");
    }
  }
}

function inline(data: Data): string {
  if (data === null) return "null";
  if (isArray(data)) return `[${data.map(inline).join(", ")}]`;
  if (!isRecord(data)) return literal(data);
  const properties = Object.entries(data).map(([name, value]) => `${propertyName(name)}: ${inline(value)}`);
  return properties.length > 0 ? `{ ${properties.join(", ")} }` : "{}";
}
