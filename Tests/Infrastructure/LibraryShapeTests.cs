using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Games.Tests.Infrastructure;

public class LibraryShapeTests
{
    // Each folder uses only those before it.
    static readonly string[] Folders =
    [
        "Basics",
        "Settings",
        "Db",
        "Messaging",
        "Http",
        "Sessions",
        "Store",
        "Commands",
        "Guards",
        "Assets",
        "Streams",
        "Pages",
        "Hosting",
    ];

    static readonly Assembly Library = typeof(AppInfo).Assembly;

    [Fact]
    public void The_library_opens_its_insides_to_nobody() =>
        Assert.Empty(Library.GetCustomAttributes<InternalsVisibleToAttribute>());

    [Fact]
    public void Its_folders_have_no_cycles()
    {
        var declared =
            from folder in Folders.Index()
            from file in Directory.GetFiles(
                Path.Combine(Repository.Root, "Infrastructure", folder.Item),
                "*.cs",
                SearchOption.AllDirectories
            )
            from type in Regex.Matches(
                File.ReadAllText(file),
                @"^(?:public|internal) .*?(?:class|record|struct|interface|enum) (?!struct )(\w+)",
                RegexOptions.Multiline
            )
            select (Name: type.Groups[1].Value, Level: folder.Index);
        var levels = declared.Distinct().ToDictionary();

        var upward =
            from use in CompiledApp.UsesInside(Library)
            where levels.ContainsKey(use.User) && levels[use.Used] > levels[use.User]
            select $"{use.User} uses {use.Used}";

        Assert.Empty(upward.Distinct());
    }
}
