import { Constants, Git, Info, loadCulture, Project, Strings } from "virtual:this-assembly";

interface About {
  version: string;
  commit: string;
  greeting: string;
}

const find = (selector: string) => document.querySelector(selector) as HTMLElement;
const create = (tag: string, textContent: string) =>
  Object.assign(document.createElement(tag), { textContent });
const buttons = [...document.querySelectorAll("button")];

function showCard(card: string, title: string, about?: About) {
  find(`${card} h2 span`).textContent = title;
  const rows = [
    [Strings.Version, about?.version],
    [Strings.Commit, about?.commit],
    [Strings.Greeting, about?.greeting],
  ] as const;
  find(`${card} dl`).replaceChildren(
    ...rows.flatMap(([name, value]) => [create("dt", name), create("dd", value || "—")]),
  );
}

function askServer(culture: string): Promise<About | undefined> {
  return fetch(`${Constants.Api.About}?culture=${culture}`)
    .then((response) => response.json())
    .catch(() => undefined);
}

async function show(culture: string) {
  document.documentElement.lang = culture;
  await loadCulture(culture);
  if (document.documentElement.lang !== culture) return;
  for (const button of buttons) button.ariaPressed = String(button.lang === culture);

  const page = { version: Project.Version, commit: Git.Sha, greeting: Strings.Welcome(Info.Product) };
  document.title = find("#product").textContent = Info.Product;
  find("#welcome").textContent = page.greeting;
  find("#tagline").textContent = Strings.Tagline;
  showCard("#page", Strings.Page, page);

  const server = await askServer(culture);
  if (document.documentElement.lang !== culture) return;
  showCard("#server", Strings.Server, server);
  const isSame = server?.version === page.version && server.commit === page.commit;
  const state = !server ? "Offline" : isSame ? "InStep" : "OutOfStep";
  Object.assign(find("#status"), { className: state, textContent: Strings[state] });
}

for (const button of buttons) button.onclick = () => show(button.lang);
show(buttons.find(({ lang }) => navigator.language.startsWith(lang))?.lang ?? "en");
