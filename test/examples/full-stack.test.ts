import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { disposeWorkspaces } from "@thisbuild/testing";
import { describeWithBrowser, serve, stopServers } from "../support/browser.ts";
import { linkPackages, succeed, tsc } from "../support/consumer.ts";
import { describeWithDotnet, dotnetEnvironment } from "../support/dotnet.ts";
import { copyExample } from "./example.ts";

afterAll(async () => {
  await stopServers();
  disposeWorkspaces();
});

const example = copyExample("full-stack");
const cwd = example.directory;
const sha = example.git("rev-parse", "--short=9", "HEAD");
const vite = "node_modules/vite/bin/vite.js";

beforeAll(async () => {
  linkPackages(cwd, "vite");
  mkdirSync(example.path("path"));
  symlinkSync(process.execPath, example.path("path/node"));
  await succeed("node", [vite, "build", "web"], {
    cwd,
    env: { PATH: example.path("path"), DOTNET_ROOT: "" },
  });
});

test("the page builds with nothing but node on the PATH, and holds no path of this machine", () => {
  const script = readdirSync(example.path("web/dist/assets")).find((file) => /^index.*\.js$/.test(file));
  expect(example.read(`web/dist/assets/${script}`)).toContain(sha);
  expect(example.read(`web/dist/assets/${script}`)).not.toContain(cwd);
});

test("the page is well typed, by the declarations that the build wrote", async () => {
  expect(await succeed("node", [tsc, "-p", "web"], { cwd })).toBe("");
});

const valuesIn = (page, card) => page.locator(`${card} dd`).allTextContents();

describeWithBrowser("the page", (open) => {
  test("shows the version, the commit and the visitor's language, and switches language", async () => {
    const url = await serve("node", [vite, "preview", "web", "--host", "127.0.0.1", "--port", "0"], { cwd });
    const page = await open(url, { locale: "fr-CA" });
    await page.getByText("Le serveur est arrêté").waitFor();
    expect(await valuesIn(page, "#page")).toEqual(["2.4.0", sha, "Bienvenue sur Harbour"]);
    const fetched = () =>
      page.evaluate(() =>
        performance
          .getEntriesByType("resource")
          .flatMap(({ name }) => /\/(de|fr)-.*\.js$/.exec(name)?.[1] ?? []),
      );
    expect(await fetched()).toEqual(["fr"]);
    await page.getByRole("button", { name: "Deutsch" }).click();
    await page.getByRole("heading", { name: "Willkommen bei Harbour" }).waitFor();
    expect(await fetched()).toEqual(["fr", "de"]);
    await page.getByRole("button", { name: "English" }).click();
    expect(await page.getByRole("heading", { level: 1 }).textContent()).toBe("Welcome to Harbour");
  });

  describeWithDotnet("served by the back end", () => {
    test("shows that both have the same values", async () => {
      const env = dotnetEnvironment;
      await succeed("dotnet", ["build", "server", "-warnAsError", "--disable-build-servers"], { cwd, env });
      const args = ["bin/Debug/net10.0/Server.dll", "--urls", "http://127.0.0.1:0"];
      const page = await open(await serve("dotnet", args, { cwd: example.path("server"), env }), {
        locale: "de",
      });
      await page.getByText("aus demselben Commit").waitFor();
      expect(await valuesIn(page, "#server")).toEqual(["2.4.0", sha, "Willkommen bei Harbour"]);
      expect(await valuesIn(page, "#page")).toEqual(await valuesIn(page, "#server"));
    });
  });
});
