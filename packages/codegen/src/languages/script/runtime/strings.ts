import { placeholderPattern } from "../../../trees/placeholders.ts";

export const cultures = String.raw`
/** The chosen culture, then those that it falls back to. Without any, the culture is the invariant one. */
let $cultures/*::: string[]*/ = [];

function $chainOf(culture/*::: string*/)/*::: string[]*/ {
  const parts = culture.toLowerCase().split(/[-_]/).filter(Boolean);
  // Intl throws for a name that is malformed, which is better here than at the first number.
  if (parts.length > 0) new Intl.NumberFormat(parts.join("-"));
  const chain = parts.map((_, index) => parts.slice(0, parts.length - index).join("-"));
  const region = /^zh-(?:(cn|sg)|hk|mo|tw)$/.exec(parts.join("-"));
  if (region) chain.splice(1, 0, region[1] ? "zh-hans" : "zh-hant");
  return chain;
}

/** A view of a group that switches the culture for each use. No use waits, so nothing else can see the switch. */
function $inCulture/*::<T extends object>*/(group/*::: T*/, chain/*::: string[]*/)/*::: T*/ {
  const within = (use/*::: () => unknown*/) => {
    const before = $cultures;
    $cultures = chain;
    try {
      return use();
    } finally {
      $cultures = before;
    }
  };
  return new Proxy(group, {
    get(_, name) {
      const value = within(() => Reflect.get(group, name));
      if (!Object.prototype.hasOwnProperty.call(group, name)) return value;
      if (typeof value === "function") return (...values/*::: unknown[]*/) => within(() => value(...values));
      return typeof value === "object" && value ? $inCulture(value, chain) : value;
    },
  });
}
`;

export const inlineTexts = String.raw`
function $setCulture(culture/*::: string*/)/*::: void*/ {
  $cultures = $chainOf(culture);
}

function $text(neutral/*::: string*/, translations/*::: Record<string, unknown>*/ = {})/*::: string*/ {
  for (const culture of $cultures) {
    const text = translations[culture];
    if (typeof text === "string") return text;
  }
  return neutral;
}
`;

export const lazyTexts = String.raw`
const $fetched/*::: Record<string, Record<string, unknown> | undefined>*/ = {};

/** Counts the choices of a culture, so that a slow fetch cannot undo a later one. */
let $choices = 0;

function $fetch(culture/*::: string*/)/*::: Promise<string[]>*/ {
  return Promise.resolve(culture).then($chainOf).then((chain) => {
    const fetches = chain.map((name) => $loaders[name]?.().then((module) => ($fetched[name] = module.default)));
    return Promise.all(fetches).then(() => chain);
  });
}

function $loadCulture(culture/*::: string*/)/*::: Promise<void>*/ {
  const choice = ++$choices;
  return $fetch(culture).then((chain) => {
    if (choice === $choices) $cultures = chain;
  });
}

function $setCulture(culture/*::: string*/)/*::: void*/ {
  const chain = $chainOf(culture);
  if (chain.some((name) => $loaders[name] && !$fetched[name]))
    throw new Error('The culture "' + culture + '" has not been fetched. Await loadCulture first.');
  $choices++;
  $cultures = chain;
}

function $text(neutral/*::: string*/, id/*::?: string*/)/*::: string*/ {
  for (const culture of $cultures) {
    const text = id === undefined ? undefined : $fetched[culture]?.[id];
    if (typeof text === "string") return text;
  }
  return neutral;
}
`;

export const formatting = () => String.raw`
function $format(text/*::: string*/, names/*::: string[]*/, values/*::: unknown[]*/)/*::: string*/ {
  const placeholder = /${placeholderPattern}/gu;
  return text.replace(placeholder, (whole/*::: string*/, name/*::: string | undefined*/, rest/*::: string*/) => {
    if (name === undefined) return whole.charAt(0);
    if (!names.includes(name)) return whole;
    const width = parseInt(/^,(.*)/.exec(rest)?.[1] ?? "0");
    const result = $formatValue(values[names.indexOf(name)], rest.replace(/^[^:]*:?/, ""));
    return width < 0 ? result.padEnd(-width) : result.padStart(width);
  });
}

function $formatValue(value/*::: unknown*/, format/*::: string*/)/*::: string*/ {
  if (typeof value === "number" || typeof value === "bigint") return $formatNumber(value, format);
  if (value instanceof Date) return $formatDate(value, format);
  if (typeof value === "boolean") return value ? "True" : "False";
  return String(value ?? "");
}

/** Makes a culture's data when it is first needed. */
function $perCulture/*::<T>*/(invariant/*::: T*/, make/*::: (culture: string) => T*/)/*::: () => T*/ {
  const made = new Map/*::<string, T>*/();
  return () => {
    const [culture] = $cultures;
    if (culture === undefined) return invariant;
    const data = made.get(culture) ?? make(culture);
    // A server's cultures come from its visitors.
    if (made.size > 1000) made.clear();
    made.set(culture, data);
    return data;
  };
}
`;
