import type { Files, Item, Location, XmlElement } from "@thisbuild/core";

export interface ResxString {
  readonly key: string;
  readonly text: string;
  readonly comment: string | undefined;
  readonly location: Location;
}

export interface Resx {
  /** In the file's order, with any repeats. */
  readonly strings: readonly ResxString[];
  readonly nameless: readonly Location[];
  /** Whether it has entries that only the Windows Forms designer writes. */
  readonly hasDesignerEntries: boolean;
}

export function readResx(item: Item, files: Files): Resx {
  const root = files.readXml(item.metadata("FullPath"));
  const strings: ResxString[] = [];
  const nameless: Location[] = [];
  let hasDesignerEntries = false;
  for (const element of root.children) {
    const key = element.attributes.get("name");
    hasDesignerEntries ||= element.name === "metadata" || /^(>>|\$this\.)/.test(key ?? "");
    if (element.name !== "data" || !isString(element)) continue;
    const { location } = element;
    if (key === undefined) {
      nameless.push(location);
      continue;
    }
    const child = (name: string) => element.children.find((each) => each.name === name);
    const text = textOf(child("value") ?? element);
    const isBlank = /^[ \t\r\n]*$/.test(text) && element.attributes.get("xml:space") !== "preserve";
    strings.push({ key, text: isBlank ? "" : text, comment: child("comment")?.text.trim(), location });
  }
  return { strings, nameless, hasDesignerEntries };
}

function isString({ attributes }: XmlElement): boolean {
  return (
    !attributes.has("mimetype") && /^System\.String\s*(,|$)/.test(attributes.get("type") ?? "System.String")
  );
}

const entities: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** Unlike an XML parser, MSBuild keeps a value's line ends as they are, and takes the text of nested elements. */
function textOf(element: XmlElement): string {
  if (element.children.length === 0 && !element.text.includes("\n")) return element.text;
  return element.innerXml.replace(
    /<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->|<(?:[^>"']|"[^"]*"|'[^']*')*>|&#(\w+);|&(\w+);/g,
    (_, data?: string, number?: string, name?: string) =>
      data ?? (number ? String.fromCodePoint(Number(`0${number}`)) : (entities[name ?? ""] ?? "")),
  );
}
