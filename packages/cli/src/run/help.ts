export const runHelp = `thisbuild run [path] [target...] [switches] [-- arguments]

Runs targets of the rc file or the project, or scripts of package.json. The arguments after -- go to
the last command of each named target.

  --list                        List the targets, with their descriptions
  --dry-run                     Print what would run, and why
  --force                       Run also what is up to date
  --watch                       Run again what a change affects
  --workspaces                  Run in each package of the workspace, in dependency order
  --no-dependencies             Leave the rc file's other targets to a tool such as Nx
  --config <file>               The rc file
  --sdk <source>                Where the .NET SDK's values come from: auto, builtin or installed

MSBuild's switches start with -, -- or /, in any letter case.

  -target:A;B            -t     Targets, also where a folder has the same name
  -property:Name=Value   -p     A global property
  -verbosity:level       -v     q[uiet], m[inimal] (the default), n[ormal], d[etailed] or diag[nostic]
  -maxCpuCount[:n]       -m     How many commands or projects run at once (default: one per CPU)
  -getProperty:A,B              Print properties, after the targets if any are named
  -getItem:I,J                  Print items
  -getTargetResult:A,B          Run targets, and print what they return
  -getResultOutputFile:file     Write those values to a file
  -warnAsError[:codes]   -err   Treat warnings as errors
  -warnNotAsError:codes  -noErr Exempt some from -warnAsError
  -noWarn:codes                 Drop warnings
  -targets[:file]        -ts    List the targets, and run none
  -preprocess[:file]     -pp    Print the project with its imports inlined
  -terminalLogger:off    -tl    Print plain lines on a terminal too
  -noAutoResponse               Ignore Directory.Build.rsp
  @file                         Read more switches from a file

Exit status: 0 success, 1 failure or wrong usage, as dotnet msbuild's.
`;
