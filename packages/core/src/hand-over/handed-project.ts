import type { CodeImport, Environment, EvaluatedProject, Names, Project } from "@thisbuild/msbuild";
import type { Session } from "../session.ts";
import { namesUsedIn, propertiesDefinedIn } from "./first-request.ts";
import type { HandedItem, State } from "./state.ts";

/** Is told of each read. A name that MSBuild was not asked for reads as empty. */
export interface Reader {
  readonly read: (names: Names) => void;
  readonly listsProperties: () => void;
}

/** What a target changes after the SDK has written the attributes would not reach the assembly. */
function itemsOf({ items, project }: State): HandedItem[] {
  const isKept = ({ type }: HandedItem) => type === "_ThisBuildAttribute";
  const isAttribute = ({ type }: HandedItem) => type.toLowerCase() === "assemblyattribute";
  const attributes = items.some(isKept) ? items.filter(isKept) : items.filter(isAttribute);
  return [
    ...items.filter((item) => !isKept(item) && !isAttribute(item)),
    // The user can do nothing about a place in the SDK's files or in ours.
    ...attributes.map((item) => ({ ...item, type: "AssemblyAttribute", file: project })),
  ];
}

function addItems(project: Project, state: State): void {
  for (const { type, include, recursiveDir, file, metadata: own } of itemsOf(state)) {
    const metadata = recursiveDir ? { ...own, RecursiveDir: recursiveDir } : own;
    project.addItem(type, { include, metadata, location: { file: file || state.project } });
  }
}

export function observeItems({ itemTable }: EvaluatedProject, read: Reader["read"]): void {
  const [get, find] = [itemTable.get.bind(itemTable), itemTable.find.bind(itemTable)];
  itemTable.get = (type) => (read({ items: [type] }), get(type));
  itemTable.find = (type, paths) => (read({ items: [type] }), find(type, paths));
}

/** A property that is not defined needs no such care: the engine looks for it in the project's environment. */
function observeTables(project: EvaluatedProject, reader: Reader): void {
  observeItems(project, reader.read);
  // The build's value wins over one that the rc file or a plugin has just given.
  const given = project.propertyTable.entries().map(({ name }) => name);
  reader.read({ properties: given.filter((name) => name !== "ThisBuildInsideMSBuild") });
}

/** The project's content: the real build's properties and items, and none of its targets. */
function contentOf(state: State, { variables }: Environment, reader: Reader): CodeImport {
  const defined = Object.entries(state.properties).filter(
    ([name, value]) => value !== (variables[name] ?? ""),
  );
  // A version from tags is already in the properties.
  const all = [...defined, ...Object.entries({ ThisBuildInsideMSBuild: "true", MinVerSkip: "true" })];
  return (scope) => {
    // These are for the rc file's imports, which are read before the items.
    for (const [name, value] of all) if (!/^MSBuild/i.test(name)) scope.setProperty(name, value);
    scope.items((project) => {
      // Unlike an import, the project can replace a global property: the rc file's must not hide the build's.
      for (const [name, value] of all) project.setProperty(name, value);
      addItems(project, state);
      observeTables(project as EvaluatedProject, reader);
    });
  };
}

/** Makes a project of MSBuild's state, with what the rc file adds. */
export async function loadHandedProject(session: Session, state: State, reader: Reader) {
  const { environment: own, files } = session;
  const environment: Environment = {
    cwd: own.cwd,
    variables: own.variables,
    now: () => own.now(),
    get: (name) => (reader.read({ properties: [name] }), own.get(name)),
  };
  const content = contentOf(state, own, reader);
  const project = await session.loadProject(state.project, session.globalProperties, {
    content,
    environment,
  });

  const { propertyTable } = project;
  const entries = propertyTable.entries.bind(propertyTable);
  propertyTable.entries = () => {
    reader.listsProperties();
    const texts = state.imports ? [state.project, ...state.imports].map((file) => files.readText(file)) : [];
    reader.read({ properties: [...state.globalNames, ...texts.flatMap(propertiesDefinedIn)] });
    return entries();
  };
  // Asking now for what is sure to be read keeps a target from running twice.
  for (const { file } of project.imports) if (file) reader.read(namesUsedIn(files.readText(file)));
  reader.read(session.registry.reads(project));
  return project;
}
