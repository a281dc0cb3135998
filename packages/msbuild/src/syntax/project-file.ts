import { unescape } from "../escaping.ts";
import { parseTargetBody } from "./steps.ts";
import type { XmlElement } from "../xml/element.ts";
import {
  checkAttributes,
  checkNoText,
  invalidSyntax,
  parseEach,
  requiredAttribute,
  unexpectedChild,
} from "./checks.ts";
import {
  conditionOf,
  parseContainer,
  parseItemDefinitionGroup,
  parseItemGroup,
  parsePropertyGroup,
} from "./groups.ts";
import type { ChooseNode, ImportNode, ProjectFile, ProjectNode } from "./tree.ts";

const namespace2003 = "http://schemas.microsoft.com/developer/msbuild/2003";

const targetAttributes = [
  "Name",
  "Condition",
  "DependsOnTargets",
  "BeforeTargets",
  "AfterTargets",
  "Inputs",
  "Outputs",
  "Returns",
  "KeepDuplicateOutputs",
];

type Parsers<Node> = Readonly<Record<string, (element: XmlElement) => Node | undefined>>;

function parseChildren<Node>(parent: XmlElement, parsers: Parsers<Node>): Node[] {
  const nodes = parseEach(parent.children, (child) => {
    if (!Object.hasOwn(parsers, child.name)) throw unexpectedChild(child, parent, Object.keys(parsers));
    return parsers[child.name]?.(child);
  });
  return nodes.filter((node) => node !== undefined);
}

/** `Name/version`, as the `Sdk` attribute of a project has it. */
function sdkReference({ attributes }: XmlElement, nameAttribute: string): string {
  const [name = "", version] = [attributes.get(nameAttribute), attributes.get("Version")];
  return name && version ? `${name}/${version}` : name;
}

function parseImport(element: XmlElement): ImportNode {
  checkAttributes(element, ["Project", "Condition", "Sdk", "Version", "MinimumVersion"]);
  parseChildren(element, {});
  const project = requiredAttribute(element, "Project");
  return {
    kind: "Import",
    project,
    sdk: sdkReference(element, "Sdk") || undefined,
    ...conditionOf(element),
  };
}

function parseChoose(element: XmlElement): ChooseNode {
  const [attribute] = element.attributes.keys();
  if (attribute) throw invalidSyntax("<Choose> takes no attributes.", element.attributeLocation(attribute));
  checkNoText(element);
  const parseBranch = (branch: XmlElement) => ({
    ...parseContainer(branch),
    children: parseChildren(branch, inBranch),
  });
  const branches = parseChildren(element, {
    When(when) {
      requiredAttribute(when, "Condition");
      return parseBranch(when);
    },
    Otherwise(otherwise) {
      checkAttributes(otherwise, []);
      const next = element.children[element.children.indexOf(otherwise) + 1];
      if (next) throw invalidSyntax("<Otherwise> must be the last element in <Choose>.", next.location);
      return parseBranch(otherwise);
    },
  });
  if (element.children[0]?.name !== "When") throw invalidSyntax("<Choose> needs a <When>.", element.location);
  return { kind: "Choose", branches };
}

const inBranch: Parsers<ProjectNode> = {
  PropertyGroup: parsePropertyGroup,
  ItemGroup: (element) => parseItemGroup(element),
  ItemDefinitionGroup: parseItemDefinitionGroup,
  Choose: parseChoose,
};

const inProject: Parsers<ProjectNode> = {
  ...inBranch,
  Import: parseImport,
  ImportGroup: (element) => ({
    kind: "ImportGroup",
    ...parseContainer(element),
    imports: parseChildren(element, { Import: parseImport }),
  }),
  Target(element) {
    checkAttributes(element, targetAttributes);
    const name = unescape(requiredAttribute(element, "Name"));
    const illegal = /[$@()%*?.]/.exec(name);
    if (illegal)
      throw invalidSyntax(`A target's name cannot hold "${illegal[0]}".`, element.attributeLocation("Name"));
    // MSBuild refuses a project for a malformed target, even one that never runs.
    parseTargetBody(element);
    return { kind: "Target", name, element };
  },
  UsingTask(element) {
    const name = requiredAttribute(element, "TaskName");
    if (!element.attributes.get("AssemblyFile") === !element.attributes.get("AssemblyName")) {
      throw invalidSyntax("<UsingTask> needs either AssemblyFile or AssemblyName.", element.location);
    }
    return { kind: "UsingTask", name, element };
  },
  ProjectExtensions: (element) => void checkAttributes(element, []),
  Sdk: (element) => void requiredAttribute(element, "Name"),
};

function sdkImports(root: XmlElement, project: string): ImportNode[] {
  const named = [
    ...(root.attributes.get("Sdk") ?? "").split(";").map((sdk) => ({ sdk, origin: root })),
    ...root.children
      .filter((child) => child.name === "Sdk")
      .map((origin) => ({ sdk: sdkReference(origin, "Name"), origin })),
  ];
  return named
    .filter(({ sdk }) => sdk.trim())
    .map(({ sdk, origin }) => ({ kind: "Import", project, sdk, condition: "", origin }));
}

const parsed = new WeakMap<XmlElement, ProjectFile>();

export function parseProjectFile(root: XmlElement): ProjectFile {
  let file = parsed.get(root);
  if (file) return file;
  if (root.name !== "Project") {
    throw invalidSyntax(
      `The root element is <${root.name}>, so this is not an MSBuild project.`,
      root.location,
      "The root of a project is <Project>. Check that this is the right file.",
    );
  }
  const namespace = root.attributes.get("xmlns");
  if (namespace && namespace !== namespace2003) {
    throw invalidSyntax(
      `"${namespace}" is not MSBuild's namespace.`,
      root.location,
      "Remove the xmlns attribute.",
    );
  }
  checkNoText(root);
  const [, second] = root.children.filter(({ name }) => name === "ProjectExtensions");
  if (second) throw invalidSyntax("A project has one <ProjectExtensions> at most.", second.location);
  const own = parseChildren(root, inProject);
  file = {
    element: root,
    children: [...sdkImports(root, "Sdk.props"), ...own, ...sdkImports(root, "Sdk.targets")],
  };
  parsed.set(root, file);
  return file;
}
