using System.Reflection;

namespace LivePages;

/// <summary>Which app this is, and how it runs.</summary>
public sealed class AppInfo
{
    internal AppInfo(Assembly assembly)
    {
        Assembly = assembly;
        var assemblyName = assembly.GetName().Name!;
        Name = string.Concat(
            assemblyName.ToLowerInvariant().Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_')
        );
        Title = char.ToUpperInvariant(assemblyName[0]) + assemblyName[1..];
        Version = assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "";
    }

    /// <summary>The assembly's name in lower case. It names the cookie, the variables, the files and the metrics.</summary>
    public string Name { get; }

    /// <summary>The assembly's name with a capital, for people to read.</summary>
    public string Title { get; }

    /// <summary>The version, and after a plus the commit, which the SDK adds when it builds from a git checkout.</summary>
    public string Version { get; }

    /// <summary>Whether the setting <c>Limits:Enabled</c> is on.</summary>
    public bool HasLimits { get; internal init; }

    /// <summary>Whether other servers may write to the database too, as they may with PostgreSQL.</summary>
    public bool HasSharedDatabase { get; internal init; }

    /// <summary>Whether this server is one node of several: it shares both the database and NATS.</summary>
    public bool IsClusterNode { get; internal init; }

    internal Assembly Assembly { get; }
}
