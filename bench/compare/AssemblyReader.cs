using System.Globalization;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

/// <summary>Reads an assembly's attributes from its metadata, so that nothing it refers to has to load.</summary>
class AssemblyReader : ICustomAttributeTypeProvider<string>
{
    public record Attribute(string type, string[] arguments, Dictionary<string, string> named);

    public static List<Attribute> Read(string path)
    {
        using var file = new PEReader(File.OpenRead(path));
        var metadata = file.GetMetadataReader();
        var assembly = metadata.GetAssemblyDefinition();
        var reader = new AssemblyReader();
        return
        [
            // The compiler turns this attribute into a part of the assembly's name.
            new("System.Reflection.AssemblyVersionAttribute", [assembly.Version.ToString()], []),
            .. assembly.GetCustomAttributes().Select(handle => reader.Decode(metadata, metadata.GetCustomAttribute(handle))),
        ];
    }

    Attribute Decode(MetadataReader metadata, CustomAttribute attribute)
    {
        var owner = attribute.Constructor.Kind == HandleKind.MethodDefinition
            ? metadata.GetMethodDefinition((MethodDefinitionHandle)attribute.Constructor).GetDeclaringType()
            : metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent;
        if (owner.Kind == HandleKind.TypeSpecification) return new("(generic)", [], []);
        var type = owner.Kind == HandleKind.TypeDefinition
            ? GetTypeFromDefinition(metadata, (TypeDefinitionHandle)owner, 0)
            : GetTypeFromReference(metadata, (TypeReferenceHandle)owner, 0);
        try
        {
            var value = attribute.DecodeValue(this);
            return new(
                type,
                [.. value.FixedArguments.Select(argument => Text(argument.Value))],
                value.NamedArguments.ToDictionary(argument => argument.Name, argument => Text(argument.Value)));
        }
        catch (BadImageFormatException)
        {
            // An enum from another assembly that is not 32 bits wide.
            return new(type, ["(unreadable)"], []);
        }
    }

    static string Text(object value) => value switch
    {
        null => "null",
        bool flag => flag ? "true" : "false",
        IEnumerable<CustomAttributeTypedArgument<string>> items => string.Join(",", items.Select(item => Text(item.Value))),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    public string GetTypeFromDefinition(MetadataReader metadata, TypeDefinitionHandle handle, byte kind)
    {
        var type = metadata.GetTypeDefinition(handle);
        return $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}";
    }

    public string GetTypeFromReference(MetadataReader metadata, TypeReferenceHandle handle, byte kind)
    {
        var type = metadata.GetTypeReference(handle);
        return $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}";
    }

    public string GetPrimitiveType(PrimitiveTypeCode code) => code.ToString();
    public string GetSZArrayType(string element) => element + "[]";
    public string GetSystemType() => "System.Type";
    public bool IsSystemType(string type) => type == "System.Type";
    public string GetTypeFromSerializedName(string name) => name;
    public PrimitiveTypeCode GetUnderlyingEnumType(string type) => PrimitiveTypeCode.Int32;
}
