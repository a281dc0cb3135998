export const runHelp = `thisbuild run [path] [switches]

Runs a project's targets. Switches are MSBuild's: they start with -, -- or /, in any letter case.

  -target:A;B            -t     The targets to run (default: the project's default targets)
  -property:Name=Value   -p     A global property
  -verbosity:level       -v     q[uiet], m[inimal] (the default), n[ormal], d[etailed] or diag[nostic]
  -maxCpuCount[:n]       -m     How many projects BuildInParallel builds at once (default: one per CPU)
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
  --config <file>               The rc file
  --sdk <source>                Where the .NET SDK's values come from: auto, builtin or installed

Exit status: 0 success, 1 failure or wrong usage, as dotnet msbuild's.
`;
