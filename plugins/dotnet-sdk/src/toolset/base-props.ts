import type { CodeImport, ImportScope } from "@thisbuild/core";
import {
  importDirectoryBuild,
  importDirectoryFile,
  importIfPresent,
  locateDirectoryFile,
} from "../optional-imports.ts";
import { rootFolder, setFolder } from "../folders.ts";
import { leaveOut } from "../omissions/omissions.ts";
import { isSet, setDefaults } from "../properties.ts";
import { importProjectExtensions } from "./project-extensions.ts";

/** Stands in for `Microsoft.Common.props`. */
export function importBaseProps(scope: ImportScope, afterDirectoryBuild?: CodeImport): void {
  scope.importCode("Microsoft.Common.props", (scope) => {
    leaveOut(scope, 1);
    importDirectoryBuild(scope, "Props");
    afterDirectoryBuild?.(scope);

    setFolder(scope, "BaseIntermediateOutputPath", "obj\\");
    setDefaults(scope, { MSBuildProjectExtensionsPath: "$(BaseIntermediateOutputPath)" });
    rootFolder(scope, "MSBuildProjectExtensionsPath");
    importProjectExtensions(scope, "Props");

    importIfPresent(scope, "CustomBeforeMicrosoftCommonProps");
    scope.setProperty("MicrosoftCommonPropsHasBeenImported", "true");
    for (const name of ["Configuration", "Platform"]) {
      if (isSet(scope, `DefaultProject${name}`)) setDefaults(scope, { [name]: `$(DefaultProject${name})` });
    }
    importIfPresent(scope, "CustomAfterMicrosoftCommonProps");

    locateDirectoryFile(scope, "DirectoryPackagesProps", "Directory.Packages.props");
    if (importDirectoryFile(scope, "DirectoryPackagesProps")) {
      scope.setProperty("CentralPackageVersionsFileImported", "true");
    }
    leaveOut(scope, 2);
  });
}
