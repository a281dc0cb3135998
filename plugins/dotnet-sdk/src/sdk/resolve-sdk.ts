import type { CodeImport } from "@thisbuild/core";
import type { Installation } from "../toolset/installation.ts";
import { setSdkProperties } from "../toolset/toolset-properties.ts";
import { variants } from "../variants/variants.ts";
import { importSdkProps } from "./props.ts";
import { importSdkTargets } from "./targets.ts";

export function resolveSdk(sdk: string, file: string, installation: Installation): CodeImport | undefined {
  // Its files only add the steps of publishing.
  if (sdk.toLowerCase() === "microsoft.net.sdk.publish") return () => undefined;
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
