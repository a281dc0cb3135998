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

/** These do nothing until a member is used, since Rspack inlines them and then forgets that the call was pure. */
export const resources = `
/*::declare const atob: (base64: string) => string;
declare const ReadableStream: new (source: {
  start(controller: { enqueue(chunk: Uint8Array): void; close(): void }): void;
}) => ReturnType<$Resource["GetStream"]>;*/

function $bytes(base64/*::: string*/) {
  const binary = atob(base64);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

function $resource(base64/*::: string*/)/*::: $Resource*/ {
  return {
    GetBytes: () => $bytes(base64),
    GetStream: () =>
      new ReadableStream({
        start(controller) {
          controller.enqueue($bytes(base64));
          controller.close();
        },
      }),
  };
}
`;

export const textResources = `
/*::declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };*/

function $textResource(base64/*::: string*/)/*::: $TextResource*/ {
  let text/*::: string | undefined*/;
  const decode = (bytes/*::: Uint8Array*/) => {
    const marks/*::: Record<string, string>*/ = { "255,254": "utf-16le", "254,255": "utf-16be" };
    return new TextDecoder(marks[bytes.subarray(0, 2).join()] ?? "utf-8").decode(bytes);
  };
  return {
    GetBytes: () => $bytes(base64),
    GetStream: () => $resource(base64).GetStream(),
    get Text() {
      return (text ??= decode($bytes(base64)));
    },
  };
}
`;
