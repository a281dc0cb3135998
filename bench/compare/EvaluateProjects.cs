using System.Text.Json;
using Microsoft.Build.Construction;
using Microsoft.Build.Definition;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Evaluation.Context;
using Microsoft.Build.Exceptions;

/// <summary>Writes a line of JSON for each project, and one for each of its frameworks.</summary>
public class EvaluateProjects : Microsoft.Build.Utilities.Task
{
    record Question(string Root, string[] Projects, string[] ItemTypes);

    public string Request { get; set; }
    public string Answer { get; set; }

    readonly EvaluationContext context = EvaluationContext.Create(EvaluationContext.SharingPolicy.Shared);
    readonly ProjectCollection collection = new();

    public override bool Execute()
    {
        var question = JsonSerializer.Deserialize<Question>(File.ReadAllText(Request), JsonSerializerOptions.Web);
        using var output = new StreamWriter(Answer);
        foreach (var path in question.Projects)
        {
            // As if MSBuild was started beside the project: it looks there to tell a path from other text.
            Directory.SetCurrentDirectory(Path.GetDirectoryName(path));
            foreach (var framework in Evaluate(question, path, "", output))
                Evaluate(question, path, framework, output);
        }
        return true;
    }

    /// <returns>The frameworks of the inner builds.</returns>
    string[] Evaluate(Question question, string path, string framework, TextWriter output)
    {
        var globals = new Dictionary<string, string>();
        if (framework != "") globals["TargetFramework"] = framework;
        Project project;
        try
        {
            var options = new ProjectOptions { GlobalProperties = globals, ProjectCollection = collection, EvaluationContext = context };
            project = Project.FromFile(path, options);
        }
        catch (InvalidProjectFileException error)
        {
            output.WriteLine(JsonSerializer.Serialize(new { path, framework, error = error.BaseMessage }));
            return [];
        }

        var files = project.Imports.Select(import => import.ImportedProject).Prepend(project.Xml).ToList();
        var ownProperties = files
            .Where(file => file.FullPath.StartsWith(question.Root))
            .SelectMany(file => file.Properties.Select(property => property.Name))
            .Distinct(StringComparer.OrdinalIgnoreCase);
        // A name that starts with "_" is private by convention, and one in a target has no value yet.
        var packages = project.GetPropertyValue("NuGetPackageRoot");
        var packageProperties = files
            .Where(file => packages != "" && file.FullPath.StartsWith(packages))
            .SelectMany(file => file.Properties)
            .Where(property => !property.Name.StartsWith('_') && !property.AllParents.OfType<ProjectTargetElement>().Any())
            .Select(property => property.Name)
            .Distinct(StringComparer.OrdinalIgnoreCase);
        var properties = project.Properties.ToDictionary(property => property.Name, property => property.EvaluatedValue);
        var items = question.ItemTypes.ToDictionary(type => type, type => project.GetItems(type).Select(item => new
        {
            include = item.EvaluatedInclude,
            metadata = item.Metadata.ToDictionary(metadata => metadata.Name, metadata => metadata.EvaluatedValue),
        }));
        var build = ReadBuild(project);
        output.WriteLine(JsonSerializer.Serialize(new { path, framework, ownProperties, packageProperties, properties, items, build }));

        var frameworks = project.GetPropertyValue("TargetFramework") == "" ? project.GetPropertyValue("TargetFrameworks") : "";
        collection.UnloadProject(project);
        return [.. frameworks.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Distinct()];
    }

    /// <returns>What a build of the project left behind, or null if there was none.</returns>
    static object ReadBuild(Project project)
    {
        var assembly = project.GetPropertyValue("TargetPath");
        if (!File.Exists(assembly)) return null;
        var source = project.GetPropertyValue("GeneratedAssemblyInfoFile").Replace('\\', '/');
        return new { attributes = AssemblyReader.Read(assembly), assemblyInfo = File.Exists(source) ? File.ReadAllText(source) : "" };
    }
}
