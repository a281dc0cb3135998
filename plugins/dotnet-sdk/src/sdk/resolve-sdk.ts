import type { CodeImport } from "@thisbuild/core";
import type { Installation } from "../toolset/installation.ts";
import { setSdkProperties } from "../toolset/toolset-properties.ts";
import { publishTargets, variants } from "../variants/variants.ts";
import { importSdkProps } from "./props.ts";
import { importSdkTargets } from "./targets.ts";

export function resolveSdk(sdk: string, file: string, installation: Installation): CodeImport | undefined {
  // Unlike the others, it does not bring Microsoft.NET.Sdk along.
  if (sdk.toLowerCase() === "microsoft.net.sdk.publish")
    return file.toLowerCase() === "sdk.targets" ? publishTargets : () => undefined;
  const variant = variants.get(sdk.toLowerCase());
  if (!variant) return undefined;
  switch (file.toLowerCase()) {
    case "sdk.props":
      return (scope) => {
        variant.beforeProps?.(scope);
        importSdkProps(scope, (scope) => setSdkProperties(scope, installation));
        variant.afterProps?.(scope);
      };
    case "sdk.targets":
      return (scope) => {
        importSdkTargets(scope);
        variant.afterTargets?.(scope);
      };
    default:
      return undefined;
  }
}
