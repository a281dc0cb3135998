/** These name no type of the DOM or of Node, since the user's project may load neither. */
export const resourceTypes = `
interface $Resource {
  /** A copy of the content. */
  GetBytes(): ReturnType<typeof Uint8Array.of>;
  /** A new stream of the content. */
  GetStream(): typeof globalThis extends { ReadableStream: { prototype: infer Stream } } ? Stream : unknown;
}
`;

export const textResourceType = `
interface $TextResource extends $Resource {
  /** The content as text, which is decoded once. */
  readonly Text: string;
}
`;

export const resources = `
/*::declare const atob: (base64: string) => string;
declare const ReadableStream: new (source: {
  start(controller: { enqueue(chunk: Uint8Array): void; close(): void }): void;
}) => ReturnType<$Resource["GetStream"]>;*/

function $resource(base64/*::: string*/)/*::: $Resource*/ {
  const GetBytes = () => {
    const binary = atob(base64);
    return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  };
  const GetStream = () =>
    new ReadableStream({
      start(controller) {
        controller.enqueue(GetBytes());
        controller.close();
      },
    });
  return { GetBytes, GetStream };
}
`;

export const textResources = `
/*::declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };*/

function $textResource(base64/*::: string*/)/*::: $TextResource*/ {
  const resource = /* @__PURE__ */ $resource(base64);
  let text/*::: string | undefined*/;
  const decode = (bytes/*::: Uint8Array*/) => {
    const marks/*::: Record<string, string>*/ = { "255,254": "utf-16le", "254,255": "utf-16be" };
    return new TextDecoder(marks[bytes.subarray(0, 2).join()] ?? "utf-8").decode(bytes);
  };
  return {
    GetBytes: () => resource.GetBytes(),
    GetStream: () => resource.GetStream(),
    get Text() {
      return (text ??= decode(resource.GetBytes()));
    },
  };
}
`;
