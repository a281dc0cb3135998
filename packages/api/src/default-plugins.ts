import { BuildError, code, defineConfig, definePlugin, defineTask, type Plugin } from "@thisbuild/core";
import * as source from "@thisbuild/source";
import assemblyAttributes from "@thisbuild/plugin-assembly-attributes";
import attributeIndex from "@thisbuild/plugin-attribute-index";
import constants from "@thisbuild/plugin-constants";
import dotnetBuild from "@thisbuild/plugin-dotnet-build";
import dotnetSdk from "@thisbuild/plugin-dotnet-sdk";
import embeddedResources from "@thisbuild/plugin-embedded-resources";
import git from "@thisbuild/plugin-git";
import gitVersion from "@thisbuild/plugin-git-version";
import info from "@thisbuild/plugin-info";
import metadata from "@thisbuild/plugin-metadata";
import packageJson from "@thisbuild/plugin-package-json";
import project from "@thisbuild/plugin-project";
import reflector from "@thisbuild/plugin-reflector";
import resources from "@thisbuild/plugin-resources";
import staticInfo from "@thisbuild/plugin-static-info";
import strings from "@thisbuild/plugin-strings";
import tasks from "@thisbuild/plugin-tasks";
import vsix from "@thisbuild/plugin-vsix";

/** In the order that their taps run. */
export const defaultPlugins: readonly Plugin[] = [
  dotnetSdk,
  packageJson,
  dotnetBuild,
  tasks,
  gitVersion,
  assemblyAttributes,
  info,
  constants,
  git,
  metadata,
  project,
  embeddedResources,
  resources,
  strings,
  vsix,
  staticInfo,
  attributeIndex,
  reflector,
];

/** For a plugin or an rc file in a folder where thisbuild is not installed, as under `npx`. */
export const ownModules = {
  thisbuild: { BuildError, code, defineConfig, definePlugin, defineTask },
  "thisbuild/source": source,
};
