import { surround, type Lines } from "../../lines.ts";
import type { TreeMember } from "../../trees/members.ts";
import { shapeOfEntries, type Shape } from "../../trees/shapes.ts";
import { bracketed, plainValue } from "../plain-values.ts";
import { resourceType } from "./resources.ts";
import { stringType } from "./strings.ts";
import { docComment, literal, propertyName } from "./syntax.ts";

export function propertyTypeOf(member: TreeMember, type = typeOf(member)): Lines {
  return [...docComment(member.comment), ...surround(`readonly ${propertyName(member.name)}: `, type, ";")];
}

export function typeOf(member: TreeMember): Lines {
  switch (member.kind) {
    case "group":
      return bracketed(
        "{",
        member.members.map((child) => propertyTypeOf(child)),
        "}",
      );
    case "constant": {
      const value = plainValue(member);
      return [typeof value === "number" && !Number.isFinite(value) ? "number" : literal(value)];
    }
    case "version":
      return [literal(member.value)];
    case "code":
      return [member.type];
    case "string":
      return [stringType(member)];
    case "resource":
      return [resourceType(member)];
    case "list":
      return [`ReadonlyArray<${union(shapeOfEntries(member))}>`];
  }
}

function union(shape: Shape): string {
  const types = new Set([...alternatives(shape), ...(shape.nullable ? ["null"] : [])]);
  return [...types].join(" | ") || "unknown";
}

function alternatives(shape: Shape): string[] {
  switch (shape.kind) {
    case "primitive":
      if (shape.type === "string") return ["string"];
      if (shape.type === "bool") return ["boolean"];
      return shape.hasBigint ? ["number", "bigint"] : ["number"];
    case "array":
      return [`ReadonlyArray<${union(shape.element)}>`];
    case "record": {
      const fields = shape.fields.map(
        (field) => `readonly ${propertyName(field.name)}${field.optional ? "?" : ""}: ${union(field.shape)}`,
      );
      return [fields.length > 0 ? `{ ${fields.join("; ")} }` : "{}"];
    }
    case "mixed":
      return shape.options.flatMap(alternatives);
  }
}
