export * from "@thisbuild/api";
