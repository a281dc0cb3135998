// Small projects of item operations, batching, transforms, conditions, and empty and odd attribute values.
import fc from "fast-check";

const pick = (...choices) => fc.constantFrom(...choices);
const mostly = (usual, odd, weight = 6) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: odd, weight: 1 });
const text = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => strings.reduce((all, next, index) => all + values[index - 1] + next));
const several = (part, separator, maxLength, minLength = 1) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));
const sometimes = (part, oneIn = 4) => mostly(fc.constant(""), part, oneIn - 1);
const attribute = (name, value, oneIn) => sometimes(text` ${fc.constant(name)}="${value}"`, oneIn);

export const files = ["a.txt", "b.txt", "c.md", "d/a.txt", "d/e.txt"];

const type = pick("A", "B", "C");
const blank = pick("", " ", "$(Unset)", ";", " ; ", "@(None)");
const name = mostly(pick("M", "N"), pick("m", "Identity", "Filename", "Extension", "Other"), 3);
const word = mostly(
  pick("a.txt", "b.txt", "x", "y", "d/a.txt"),
  pick("X", "A.TXT", "x%3By", "a b", "%40", "./a.txt", "d\\e.txt", "1"),
  3,
);
const property = pick("$(P)", "$(Q)", "$(List)", "$(Later)");

const step = fc.oneof(
  text`->'${pick("%(M)", "%(Filename)", "p/%(Identity)", "%(N);%(M)", "", "k", "%(RecursiveDir)%(Extension)")}'`,
  text`->${pick("Distinct()", "Reverse()", "Count()", "DistinctWithCase()", "Exists()", "ToUpperInvariant()", "Replace('x', '')", "Trim()")}`,
  text`->${pick("Metadata", "HasMetadata")}('${mostly(name, pick(""), 12)}')`,
  text`->${pick("WithMetadataValue", "WithoutMetadataValue", "AnyHaveMetadataValue")}('${mostly(name, pick(""), 12)}', '${pick("1", "x", "X", "")}')`,
);
/** A listed difference: what MSBuild does with a value that a step has emptied depends on where it stands. */
const keepsValues = (each) => !/^->(?:'(?:'|%\(M\)'|%\(Rec)|Replace)/.test(each);
const vector = text`@(${type}${mostly(sometimes(step, 2), text`${step.filter(keepsValues)}${step}`)}${sometimes(pick(", '+'", ", ''", ", ';'"), 8)})`;
const reference = mostly(text`%(${type}.${name})`, text`%(${name})`);

function grammar(inTarget) {
  const batched = inTarget ? [reference] : [];
  const entry = mostly(
    fc.oneof(word, word, vector, vector, property, pick("*.txt", "**/*.txt", "d/*"), ...batched),
    blank,
    10,
  );
  const list = several(entry, ";", 2);
  const value = mostly(fc.oneof(pick("1", "2", "x", "x;y"), property, vector, ...batched), blank);
  const condition = mostly(
    text`'${value}' ${pick("==", "!=", "!=")} '${pick("", "1", "x")}'`,
    pick("", "true", "false", "Exists('$(Unset)')", "Exists('@(A)')"),
  );
  const when = attribute("Condition", condition, 5);
  const own = fc.oneof(value, value, pick("%(Filename)", "%(M)+", "%(N)"));
  const metadata = text`${attribute("M", own, 2)}${attribute("N", own, 3)}`;
  const names = mostly(pick("M", "N", "M;N", "m"), blank, 1);
  const flag = mostly(pick("true", "false"), pick("", "$(Unset)", " "), 2);
  const filter = sometimes(text` ${pick("KeepMetadata", "RemoveMetadata")}="${names}"`, 4);
  const include = text`Include="${list}"${attribute("Exclude", list, 5)}${metadata}`;
  const matching = text`Remove="@(${type})" MatchOnMetadata="${names}"${attribute("MatchOnMetadataOptions", pick("CaseInsensitive", "PathLike", "", "$(Unset)"), 3)}`;
  const operation = fc.oneof(
    include,
    inTarget ? text`${include}${filter}${attribute("KeepDuplicates", flag, 2)}` : include,
    text`Remove="${list}"`,
    matching,
    inTarget ? text`${metadata}${filter}` : text`Update="${list}"${metadata}`,
  );
  const item = text`<ItemGroup><${type} ${operation}${when}/></ItemGroup>`;
  const assignment = fc
    .tuple(pick("P", "Q", "Later"), several(value, "", 2), when)
    .map(([key, content, guard]) => `<PropertyGroup><${key}${guard}>${content}</${key}></PropertyGroup>`);
  return { list, value, when, flag, item, assignment };
}

const outer = grammar(false);
const { value, when, flag, item, assignment, ...inner } = grammar(true);

// A wildcard that is passed from task to task can reach CreateItem, which gives its files in the order of the disk.
const list = inner.list.filter((each) => !each.includes("*"));

const going = attribute(
  "ContinueOnError",
  pick("true", "ErrorAndContinue", "ErrorAndContinue", "WarnAndContinue", "false", "", "$(Unset)"),
  2,
);
const output = (parameter) =>
  text`<Output TaskParameter="${fc.constant(parameter)}" ${fc.oneof(text`ItemName="${type}"`, pick('PropertyName="P"'))}${when}/>`;
const task = (task, attributes, parameter) =>
  text`<${fc.constant(task)} ${attributes}${when}>${output(parameter)}</${fc.constant(task)}>`;

// Only one parameter of a task batches, since MSBuild takes those of several in the order of a hash table.
const plainTask = fc.oneof(
  text`<Message Importance="high" Text="[${several(value, "|", 2)}]"${when}/>`,
  task(
    "CreateItem",
    text`Include="${list}"${attribute("Exclude", outer.list)}${attribute("AdditionalMetadata", mostly(pick("M=1", "N=x;M=2", "M="), fc.oneof(blank, pick("Extension=1", "=1", "a b=1")), 3), 2)}${attribute("PreserveExistingMetadata", flag)}`,
    "Include",
  ),
  task("CreateProperty", text`Value="${list}"`, "Value"),
  task("RemoveDuplicates", text`Inputs="${list}"`, "Filtered"),
  task(
    "CombinePath",
    text`BasePath="${pick("base", "", "p%3Bq", "$(List)")}" Paths="${list}"`,
    "CombinedPaths",
  ),
  task("ConvertToAbsolutePath", text`Paths="${list}"`, "AbsolutePaths"),
  task(
    "FindUnderPath",
    text`Path="${pick(".", "d")}" Files="${list}"${attribute("UpdateToAbsolutePaths", flag, 2)}`,
    "InPath",
  ),
  task(
    "FindInList",
    text`List="${list}" ItemSpecToFind="${word}"${attribute("FindLastMatch", flag)}`,
    "ItemFound",
  ),
);

/** A target names only those after it, so that there is no cycle. */
function target(index) {
  const later = ["T1", "T2", "T3"].slice(index + 1);
  const other =
    later.length > 0
      ? mostly(several(pick(...later), ";", 2), pick("", "$(Unset)", ";"))
      : pick("", "$(Unset)");
  const control = fc.oneof(
    text`<Error Text="failed"${going}${when}/>`,
    text`<CallTarget Targets="${other}"${going}${attribute("RunEachTargetSeparately", flag)}>${sometimes(output("TargetOutputs"), 2)}</CallTarget>`,
    pick('<Message Importance="high" Text="last $(MSBuildLastTaskResult)"/>'),
  );
  const body = several(fc.oneof(item, item, assignment, plainTask, plainTask, control), "\n", 3);
  // A listed difference: MSBuild fails on one item list that stands twice.
  const files = list.filter((each) => !/^(@\(.*\));\1$/.test(each));
  const results = sometimes(
    fc.oneof(
      text` Outputs="${files}"`,
      text` Returns="${list}"`,
      text` Inputs="${files}" Outputs="${files}"`,
    ),
    3,
  );
  const head = text`${attribute("DependsOnTargets", other)}${results}${attribute("KeepDuplicateOutputs", pick("true", "false", ""), 6)}${outer.when}`;
  const own = fc.constant(`T${index + 1}`);
  return text`<Target Name="${own}"${head}>\n<Message Importance="high" Text="${own}"/>\n${body}${sometimes(text`\n<OnError ExecuteTargets="${other}"/>`, 8)}\n</Target>`;
}

const start = `<PropertyGroup><P>x</P><List>a.txt;y</List></PropertyGroup>
<ItemGroup><A Include="a.txt;x" M="1"/><A Include="y;X" M="2" N="x"/><B Include="b.txt;x" M="1" N="X"/></ItemGroup>`;

const shown = ["A", "B", "C"].map((each) => `@(${each}->'%(Identity)/%(M)/%(N)', ' ')`).join(" | ");

const end = `<Target Name="Main" DependsOnTargets="T1;T2;T3"><Message Importance="high" Text="= ${shown} | $(P) | $(Q)"/></Target>`;

export const project = fc
  .tuple(
    several(fc.oneof(outer.item, outer.item, outer.assignment), "\n", 3, 0),
    target(0),
    target(1),
    target(2),
  )
  .map((parts) => `<Project DefaultTargets="Main">\n${[start, ...parts, end].join("\n")}\n</Project>`);
