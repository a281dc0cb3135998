import { rmSync } from "node:fs";
import { disposeWorkspaces } from "@thisbuild/testing";
import { repository } from "../git/repositories.ts";
import { describeWithBrowser, serve, stopServers } from "../support/browser.ts";
import { succeed } from "../support/consumer.ts";
import { installPacked } from "../support/installed.ts";
import { resx } from "../support/resx.ts";

afterAll(async () => {
  await stopServers();
  disposeWorkspaces();
});

const manifest = { name: "shop", version: "1.2.3", type: "module", dependencies: { next: "16.5.3" } };
const env = { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: undefined };
const project = repository({
  ".gitignore": "node_modules/\n.next/\n",
  "package.json": manifest,
  ".thisbuildrc.json": { items: { EmbeddedResource: ["T.resx"] } },
  "T.resx": resx({ Hello: "Hello" }),
  "T.de.resx": resx({ Hello: "Hallo" }),
  "app/layout.js":
    "export default function Layout({ children }) { return <html><body>{children}</body></html>; }",
  "app/page.js": `import { Info, stringsFor } from "virtual:this-assembly";
    import Client from "./client.js";
    export default async function Page() { return <main><p>{"server " + Info.FileVersion + " " + (await stringsFor("de")).Hello}</p><Client /></main>; }`,
  "app/client.js": `"use client";
    import { useEffect, useState } from "react";
    import { Git, loadCulture, Strings } from "virtual:this-assembly";
    export default function Client() {
      const [text, setText] = useState("");
      useEffect(() => void loadCulture("de-AT").then(() => setText("client " + Strings.Hello + " " + Git.Sha)), []);
      return <p>{text}</p>;
    }`,
  "next.config.mjs":
    'import thisbuild from "thisbuild/next";\nexport default thisbuild({ devIndicators: false }, { cultures: "lazy" });\n',
  "src/about.js": 'import { Info } from "virtual:this-assembly";\nexport const version = Info.FileVersion;\n',
  "src/about.test.js":
    'import { version } from "./about.js";\ntest("version", () => expect(version).toBe("1.2.3.0"));\n',
});
const cwd = project.directory;
const sha = project.git("rev-parse", "--short=9", "HEAD");

beforeAll(() =>
  installPacked(cwd, "next@16.5.3", "react@19", "react-dom@19", "vitest@4", "vite@8", "jest@30"),
);

describeWithBrowser("Next.js", (open) => {
  const next = "node_modules/next/dist/bin/next";
  const local = ["--hostname", "127.0.0.1", "--port", "0"];
  afterEach(async () => {
    await stopServers();
    project.write({ "package.json": manifest });
    rmSync(project.path(".next"), { recursive: true, force: true });
  });

  describe.each(["--turbopack", "--webpack"])("%s", (bundler) => {
    test("builds for production", async () => {
      await succeed("node", [next, "build", bundler], { cwd, env });
      const page = await open(await serve("node", [next, "start", ...local], { cwd, env }));
      await page.getByText(`client Hallo ${sha}`).waitFor();
      expect(await page.locator("p").first().textContent()).toBe("server 1.2.3.0 Hallo");
    });

    test("reloads in development", async () => {
      const page = await open(await serve("node", [next, "dev", bundler, ...local], { cwd, env }));
      await page.getByText(`client Hallo ${sha}`).waitFor({ timeout: 200_000 });
      project.write({ "package.json": { ...manifest, version: "2.0.0" } });
      await page.getByText("server 2.0.0.0 Hallo").waitFor({ timeout: 200_000 });
      expect(project.git("status", "--short")).not.toContain(".thisbuild/");
    });
  });
});

test("code that imports the module runs under Vitest", async () => {
  project.write({
    "vitest.config.js":
      'import thisbuild from "thisbuild/vite";\nexport default { plugins: [thisbuild()], test: { globals: true } };\n',
  });
  expect(
    await succeed("node", ["node_modules/vitest/vitest.mjs", "run", "src"], { cwd, env: { NO_COLOR: "1" } }),
  ).toContain("1 passed");
});

test("and under Jest", async () => {
  const scripts = { pretest: "thisbuild --lang cjs --out .thisbuild/jest", test: "jest src --json" };
  const jest = {
    moduleNameMapper: { "^virtual:this-assembly$": "<rootDir>/.thisbuild/jest/ThisAssembly.g.cjs" },
  };
  project.write({ "package.json": { ...manifest, scripts, jest } });
  const output = await succeed("npm", ["test", "--silent"], {
    cwd,
    env: { NODE_OPTIONS: "--experimental-vm-modules" },
  });
  expect(output).toContain('"numPassedTests":1');
});
