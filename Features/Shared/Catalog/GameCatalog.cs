namespace Games.Features.Shared.Catalog;

/// <summary>Every kind of game that this server has, in the order of <c>Program.cs</c>.</summary>
internal sealed class GameCatalog(IEnumerable<GameDescriptor> descriptors)
{
    readonly Dictionary<string, GameDescriptor> byKind = descriptors.ToDictionary(game => game.Kind);

    public GameDescriptor[] All { get; } = [.. descriptors];

    /// <summary>The game that the lobby opens on.</summary>
    public GameDescriptor Default => All[0];

    /// <summary>All the titles, for a sentence: "Chess, Go and Ludo".</summary>
    public string Titles
    {
        get
        {
            var titles = Array.ConvertAll(All, game => game.Title);
            return titles.Length == 1 ? titles[0] : $"{string.Join(", ", titles[..^1])} and {titles[^1]}";
        }
    }

    public GameDescriptor Of(string kind) => byKind[kind];

    public GameDescriptor Of(Table table) => byKind[table.Kind];
}
