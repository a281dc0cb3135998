import { itemGroup } from "../harness/shorthand.js";
import { say, steps, target, toItem, toProperty } from "./targets/shorthand.js";

const items = itemGroup(`<A Include="a;b" M="1"/><B Include="b;c" M="1"/>`);

const inTarget = {
  "MatchOnMetadata that expands to nothing is absent": itemGroup(
    `<B Remove="@(A)" MatchOnMetadata="$(Unset)"/>`,
  ),
  "an empty ContinueOnError is an error": say("x", `ContinueOnError=""`),
  "CreateItem cannot set reserved metadata": `<CreateItem Include="x" AdditionalMetadata="Extension=1">${toItem("Include", "B")}</CreateItem>`,
  "CombinePath does not escape its result": `<CombinePath BasePath="p%3Bq" Paths="r">${toProperty("CombinedPaths", "P")}</CombinePath>${itemGroup(`<B Include="$(P)"/>`)}`,
  "beside an Exclude, an escaped wildcard is one": itemGroup(`<B Include="%2A.proj" Exclude="x"/>`),
  "Remove splits what a separator joined": itemGroup(`<B Remove="@(A->'x;%(Identity)', '+')"/>`),
};

export default [
  ...Object.entries(inTarget).map(([name, step]) => ({
    name,
    project: items + steps(step),
    args: ["-t:Main"],
    items: ["B"],
  })),
  {
    name: "a target without inputs runs later, when it has some",
    project:
      steps(`<CallTarget Targets="Late"/>`) +
      target("Late", `Inputs="@(C)" Outputs="none"`) +
      target("Fill", "", itemGroup(`<C Include="c"/>`)),
    args: ["-t:Main;Fill;Late"],
  },
  {
    name: "KeepDuplicateOutputs that expands to nothing",
    project: target("Main", `Returns="a" KeepDuplicateOutputs="$(Unset)"`),
  },
  {
    name: "Reverse in Outputs",
    project: items + target("Main", `Inputs="@(A)" Outputs="@(A->Reverse())"`, say("@(A)")),
    files: ["a"],
    results: ["Main"],
  },
  {
    name: "an empty name of metadata",
    project: items,
    metadata: [
      "Metadata('')",
      "HasMetadata('')",
      "AnyHaveMetadataValue('', 'x')",
      "WithMetadataValue('', '')",
      "ClearMetadata()->'%(M)'",
    ].map((call) => `@(A->${call})`),
  },
  {
    name: "null for a path",
    expressions: [
      ...[
        "Combine(null, '')",
        "Combine('a', null)",
        "Combine('a', 'b', null)",
        "Combine(null)",
        "Join(null, 'a')",
        "GetFullPath(null)",
      ],
      ...[
        "GetFileName",
        "GetDirectoryName",
        "GetExtension",
        "IsPathRooted",
        "GetPathRoot",
        "HasExtension",
        "GetFileNameWithoutExtension",
        "IsPathFullyQualified",
      ].map((name) => `${name}(null)`),
    ].map((call) => `$([System.IO.Path]::${call})`),
  },
];
