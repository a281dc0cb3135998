import { run } from "@thisbuild/cli";
import { createWorkspace, disposeWorkspaces } from "@thisbuild/testing";

afterAll(disposeWorkspaces);

const project = (...bodies) =>
  `<Project>${bodies.map((body, index) => `<Target Name="T${index}">${body}</Target>`).join("")}</Project>`;
const both = project(`<MSBuild Projects="a.proj;b.proj" BuildInParallel="$(Parallel)"/>`);

/** Runs a build whose `<Step/>` tasks note when they start and end, and yield to the others in between. */
async function build(files, { parallelism = 2, Parallel = true } = {}) {
  const events = [];
  async function step(_, { project }) {
    events.push(`+${project.property("MSBuildProjectName")}`);
    await new Promise(setImmediate);
    events.push(`-${project.property("MSBuildProjectName")}`);
  }
  const { diagnostics } = await run({
    cwd: createWorkspace({ "main.proj": both, ...files }).directory,
    path: "main.proj",
    parallelism,
    properties: { Parallel },
    plugins: [{ name: "steps", apply: (host) => host.addTask({ name: "Step", run: step }) }],
    reject: false,
  });
  return { events: events.join(" "), errors: diagnostics.map(({ message }) => message) };
}

const two = { "a.proj": project("<Step/>"), "b.proj": project("<Step/>") };

test("projects overlap only with both BuildInParallel and more than one CPU", async () => {
  expect((await build(two)).events).toBe("+a +b -a -b");
  expect((await build(two, { parallelism: 1 })).events).toBe("+a -a +b -b");
  expect((await build(two, { Parallel: false })).events).toBe("+a -a +b -b");
});

test("a project that two others need is built once, and both wait for it", async () => {
  const user = project(`<MSBuild Projects="shared.proj"/><Step/>`);
  const { events } = await build({ "a.proj": user, "b.proj": user, "shared.proj": project("<Step/>") });
  expect(events).toBe("+shared -shared +a +b -a -b");
});

test("projects that wait for each other are a cycle, not a hang", async () => {
  const needing = (other) => project(`<Step/><MSBuild Projects="${other}.proj"/>`);
  const { errors } = await build({ "a.proj": needing("b"), "b.proj": needing("a") });
  expect(errors).toEqual(["Targets depend on each other in a cycle: a.proj#T0 → b.proj#T0 → a.proj#T0."]);
});

test("a project that keeps building itself with new properties is stopped", async () => {
  const { errors } = await build({
    "main.proj": project(`<MSBuild Projects="main.proj" Properties="N=$(N)x"/>`),
  });
  expect(errors).toEqual(["Projects build one another deeper than the limit of 500."]);
});

test("a chain of dependencies may be longer than the call stack", async () => {
  const chain = Array.from(
    { length: 10_000 },
    (_, index) => `<Target Name="T${index}" DependsOnTargets="T${index + 1}"/>`,
  );
  const files = { "main.proj": `<Project>${chain.join("")}<Target Name="T10000"><Step/></Target></Project>` };
  expect(await build(files)).toEqual({ events: "+main -main", errors: [] });
});
