/** What `ThisAssembly.Info` holds. Wherever the build takes these from, we must have them. */
const info =
  /^Assembly(Company|Configuration|Copyright|Description|FileVersion|InformationalVersion|Product|Title|Trademark|Version)$/;

/** Source may leave out an attribute's namespace and suffix. */
const shortName = (type) => type.replace(/^.*[.:]|Attribute$/g, "");

function describe({ type, arguments: positional, named }) {
  const pairs = Object.entries(named).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  return `${shortName(type)}(${[...positional.map((value) => JSON.stringify(value)), ...pairs.sort()].join(", ")})`;
}

/** An argument as the assembly's metadata has it. Any other code stays as it is, and so differs. */
function textOf(argument) {
  if (argument?.kind === "constant") return String(argument.value);
  if (argument?.kind === "text" && /^"[^"\\]*"$/.test(argument.text)) return argument.text.slice(1, -1);
  if (argument?.kind === "text") return String(argument.text);
  return argument?.kind ? JSON.stringify(argument) : String(argument);
}

const fourParts = (version) => [...version.split("."), "0", "0", "0"].slice(0, 4).join(".");

/** The assembly attributes, and the `Info` and `Metadata` constants, that `generate` emits from a model. */
export function readModel(model) {
  const attributes = model.files
    .flatMap((file) => file.attributes)
    .filter(({ target }) => target === "assembly")
    .map(({ type, arguments: positional = [], named = {} }) => ({
      type: type.text ?? type,
      arguments: positional.map(textOf),
      named: Object.fromEntries(Object.entries(named).map(([name, value]) => [name, textOf(value)])),
    }));
  const entries = model.files.flatMap((file) => file.trees).flatMap((tree) => tree.entries);
  const constants = (group) =>
    entries
      .filter(({ path }) => path[0] === group)
      .map(({ path, leaf }) => [path.slice(1).join("."), String(leaf.value)]);
  return { attributes, info: new Map(constants("Info")), metadata: new Map(constants("Metadata")) };
}

/** How many different attributes of each type the SDK wrote from the `AssemblyAttribute` items. */
function countTypes(assemblyInfo) {
  const counts = new Map();
  for (const line of new Set(assemblyInfo.replace(/\r/g, "").split("\n"))) {
    const type = /^\s*[[<]+assembly: *([\w.:]+)/i.exec(line)?.[1];
    if (type) counts.set(shortName(type), (counts.get(shortName(type)) ?? 0) + 1);
  }
  return counts;
}

/**
 * Compares our attributes with a built assembly's. Each of ours must be in the assembly. Each of the
 * assembly's must be among ours if the SDK's AssemblyInfo file has it. If another file has it, ours would
 * be a duplicate: then `Info` or `Metadata` must have its value, and any other type is `leftOut`.
 */
export function compareAttributes(build, ours) {
  const generated = new Map(
    ours.attributes.map((attribute) => {
      const name = shortName(attribute.type);
      const values = name === "AssemblyVersion" ? attribute.arguments.map(fourParts) : attribute.arguments;
      return [describe({ ...attribute, arguments: values }), name];
    }),
  );
  const built = new Map(build.attributes.map((attribute) => [describe(attribute), attribute]));
  const written = countTypes(build.assemblyInfo);
  const differences = [...generated.keys()].filter((text) => !built.has(text)).map((text) => `+ ${text}`);
  const leftOut = new Set();

  for (const [text, attribute] of built) {
    const name = shortName(attribute.type);
    const [first, second] = attribute.arguments;
    const isGenerated = generated.has(text);
    const isOwed = [...generated.values()].filter((type) => type === name).length < (written.get(name) ?? 0);
    const key = info.exec(name)?.[1];
    if (!isGenerated && isOwed) differences.push(`- ${text}`);
    else if (key) {
      const constant = ours.info.get(key);
      // An assembly without the attribute has this version.
      if (key === "Version" && first === "0.0.0.0" && !isGenerated) continue;
      if ((key === "Version" && constant ? fourParts(constant) : (constant ?? "")) !== first)
        differences.push(`- ${text}, where Info.${key} is ${JSON.stringify(constant)}`);
    } else if (isGenerated) continue;
    else if (name !== "AssemblyMetadata") leftOut.add(name);
    else if (ours.metadata.get(first) !== second) differences.push(`- ${text}`);
  }
  return { differences, leftOut };
}
