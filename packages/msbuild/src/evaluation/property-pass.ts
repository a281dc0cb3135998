import { dirname } from "node:path";
import { holds, type ConditionScope } from "../conditions/evaluate.ts";
import { BuildError, formatLocation, locate, type Problem, type Report } from "../diagnostics.ts";
import { expand, expandList, type Scope } from "../expressions/expansion.ts";
import { referencedProperties } from "../expressions/property-expansion.ts";
import { limits } from "../limits.ts";
import { checkName } from "../syntax/checks.ts";
import { isReservedProperty } from "../syntax/names.ts";
import { parseProjectFile } from "../syntax/project-file.ts";
import type { ChooseNode, ImportNode, Origin, ProjectNode } from "../syntax/tree.ts";
import { falseCondition, type Assignments } from "./assignments.ts";
import type { CodeImport, SdkDefinition } from "./code-import.ts";
import type { EvaluatedProject, ProjectTarget } from "./evaluated-project.ts";
import { Failures } from "./failures.ts";
import { resolveImport } from "./import-resolution.ts";
import { CodeScope } from "./import-scope.ts";
import type { ItemPass } from "./item-pass.ts";

/** Whether no assignment can have a say in the text's value. */
const isFixed = (text: string) => referencedProperties(text).every(isReservedProperty);

/** The first pass: properties and imports, in document order. It lines up the work of the later ones. */
export class PropertyPass {
  readonly project: EvaluatedProject;
  readonly assignments: Assignments;
  readonly report: Report;
  readonly definitionSteps: ((pass: ItemPass) => void)[] = [];
  readonly itemSteps: ((pass: ItemPass) => void)[] = [];
  readonly failures = new Failures((problems) => this.#passOverInPackage(problems));
  firstTarget: string | undefined;
  readonly #sdks: readonly SdkDefinition[];
  /** Where each file was first imported, by lower-case path. */
  readonly #imported = new Map<string, Origin | undefined>();
  readonly #chain: string[] = [];

  constructor(
    project: EvaluatedProject,
    assignments: Assignments,
    sdks: readonly SdkDefinition[],
    report: Report,
  ) {
    this.project = project;
    this.assignments = assignments;
    this.#sdks = sdks;
    // What follows an error may be wrong for that reason alone.
    this.report = (diagnostic) => void (this.failures.any || report(diagnostic));
  }

  /** True the first time that it is given a name. */
  claim(name: string, origin?: Origin): boolean {
    const key = name.toLowerCase();
    if (this.#imported.has(key)) return false;
    this.#imported.set(key, origin);
    return true;
  }

  runCode(code: CodeImport, origin: Origin): void {
    this.assignments.forgetReads();
    try {
      const run = () => code(new CodeScope(this, origin));
      if (this.project.doubts) this.project.doubts.inCode(run);
      else run();
    } catch (error) {
      throw locate(error, origin.location);
    }
  }

  runFile(file: string): void {
    if (this.#chain.length >= limits.importDepth) {
      throw new BuildError({
        code: "TB1043",
        message: `Imports nest deeper than the limit of ${limits.importDepth}.`,
        hint: "Look for a file that imports itself through a link.",
      });
    }
    const { element, children } = parseProjectFile(this.project.files.readXml(file));
    const scope = { ...this.project.scope(file), items: undefined };
    const attribute = (name: string) => element.attributes.get(name) ?? "";
    try {
      for (const name of expandList(attribute("TreatAsLocalProperty"), scope)) {
        checkName(name, "a property", element);
        this.assignments.treatAsLocal(name);
      }
      this.project.initialTargets.push(...expandList(attribute("InitialTargets"), scope));
      this.offerDefaultTargets(attribute("DefaultTargets"), scope);
    } catch (error) {
      throw locate(error, element.location);
    }
    this.#chain.push(file);
    this.#runNodes(children, scope);
    this.#chain.pop();
  }

  offerDefaultTargets(expression: string, scope: Scope): void {
    if (this.project.defaultTargets.length > 0) return;
    const targets = (this.project.defaultTargets = expandList(expression, scope));
    if (targets.length > 0)
      this.project.propertyTable.set("MSBuildProjectDefaultTargets", expand(expression, scope));
  }

  addTarget(target: ProjectTarget): void {
    this.firstTarget ??= target.name;
    this.project.addTarget(target);
  }

  import(node: Pick<ImportNode, "project" | "sdk" | "origin">, scope: Scope): void {
    const { origin } = node;
    try {
      const isImported = (path: string) => this.#imported.has(path.toLowerCase());
      for (const { path, code } of resolveImport(node, scope, this.#sdks, this.project, isImported)) {
        if (this.claim(path, origin)) {
          this.project.imports.push({ origin, file: code ? undefined : path });
          if (code) this.runCode(code, origin);
          else this.runFile(path);
        } else if (!code) this.#warnOfRepeat(path, origin);
      }
    } catch (error) {
      throw locate(error, origin.location);
    }
  }

  /** The user cannot mend a package, and most of what one sets has no bearing on what is asked. */
  #passOverInPackage([problem]: readonly Problem[]): boolean {
    const name = problem?.location && this.project.packageOf(problem.location.file);
    if (!name) return false;
    // The fault may come from a value that the stand-in lacks.
    if (this.project.doubts) this.project.doubts.prefersInstalled = true;
    this.report({
      severity: "warning",
      code: "TB1044",
      message: `This part of the package ${name} was passed over, so values may differ from MSBuild's. ${problem.message}`,
      location: problem.location,
      hint: "`thisbuild generate --via-dotnet` has the real ones.",
    });
    return true;
  }

  #warnOfRepeat(path: string, origin: Origin): void {
    const first = this.#imported.get(path.toLowerCase());
    const cycle = this.#chain.indexOf(path);
    const reason =
      cycle === -1 && first
        ? `was already imported at ${formatLocation(first.location)}`
        : `imports itself (${[...this.#chain.slice(cycle), path].join(" → ")})`;
    this.report({
      severity: "warning",
      code: "TB1042",
      msbuildCode: path === this.project.path ? "MSB4210" : "MSB4011",
      message: `"${path}" ${reason}, so this import is ignored.`,
      location: origin.location,
      hint: "Remove it, or guard it with a condition.",
    });
  }

  #runNodes(nodes: readonly ProjectNode[], scope: ConditionScope): void {
    // Only some conditions look for files from the folder of the file that holds them.
    const nearFile = { ...scope, existsFrom: dirname(scope.properties.file) };
    for (const node of nodes) {
      this.assignments.forgetReads();
      this.failures.attempt(
        () => this.project.follow(node, scope.properties.file, () => this.#runNode(node, scope, nearFile)),
        () => node.kind === "Import" && isFixed(node.project + node.condition),
      );
    }
  }

  #runNode(node: ProjectNode, scope: ConditionScope, nearFile: ConditionScope): void {
    const { file } = scope.properties;
    switch (node.kind) {
      case "PropertyGroup":
        if (!holds(node, nearFile)) return this.assignments.skipAll([node], falseCondition(node));
        for (const property of node.properties)
          this.failures.attempt(
            () => this.project.follow(property, file, () => this.assignments.assign(property, scope)),
            () => isFixed(property.value + property.condition + node.condition),
          );
        break;
      case "ItemGroup":
        this.itemSteps.push((pass) => this.project.follow(node, file, () => pass.applyGroup(node, file)));
        break;
      case "ItemDefinitionGroup":
        this.definitionSteps.push((pass) =>
          this.project.follow(node, file, () => pass.defineGroup(node, file)),
        );
        break;
      case "Import":
        if (holds(node, nearFile)) this.import(node, scope);
        break;
      case "ImportGroup":
        if (holds(node, nearFile)) this.#runNodes(node.imports, scope);
        break;
      case "Choose":
        this.#choose(node, scope);
        break;
      case "Target": {
        const code = this.#sdks.find((sdk) => sdk.importTarget)?.importTarget?.(node.name, file);
        if (code) this.runCode(code, node.element);
        else this.addTarget(node);
        break;
      }
      case "UsingTask":
        this.project.usingTasks.push(node.element);
    }
  }

  #choose({ branches }: ChooseNode, scope: ConditionScope): void {
    let isChosen = false;
    for (const branch of branches) {
      this.assignments.forgetReads();
      if (isChosen) this.assignments.skipAll(branch.children, { reason: "branch" });
      else if ((isChosen = holds(branch, scope))) this.#runNodes(branch.children, scope);
      else this.assignments.skipAll(branch.children, falseCondition(branch));
    }
  }
}
