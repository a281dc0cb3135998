export const help = `thisbuild: MSBuild projects on Node, without .NET

Usage
  thisbuild [generate] [path]    Generate ThisAssembly and AssemblyInfo
      --lang <a,b>                 Of cs, vb, fs, ts, js, cjs, json (default: the project's own)
      --out <dir>                  The folder to write to
      --check                      Write nothing; fail with a diff if an output is stale
      --force                      Do the work, even if nothing has changed since the last run
      --watch                      Generate again whenever an input changes
      --workspaces                 Generate for each package of an npm, Yarn or pnpm workspace
      --via-dotnet                 Have real MSBuild evaluate and run the targets (needs the .NET SDK)
      --json                       Print the inputs, outputs and diagnostics
      -v:q  -v:n  -v:diag          Less or more detail; diag shows each plugin's time and additions

  thisbuild init [path]          Write an rc file, and add the build script or the Import

  thisbuild run [path] [target...]
                                 Run targets or scripts, also with the switches of dotnet msbuild
      --list  --dry-run  --force  --watch  --workspaces   (more: thisbuild run --help)

  thisbuild query [path]         Evaluate projects, and print them as JSON
      --property A,B  --item I     What to print (default: every property)
      --force  -v:n                Evaluate even if nothing has changed; say why it was needed
      --untrusted [--root <dir>]   Run none of the repository's code

  thisbuild explain <Property> [path]
                                 Show where a property's value came from

Every command but init takes
  -p:Name=Value                  A global property
  --config <file>                The rc file
  --sdk <source>                 Where the .NET SDK's values come from: auto, builtin or installed
  -h, --help    --version

A path is a project file, a .sln, .slnx or .slnf, a package.json or a folder.
The default is "project" in the rc file, else the current folder.

Exit status: 0 success, 1 failure or a stale output, 2 wrong usage.
`;
