namespace Games.Features.Shared.Catalog;

/// <summary>Every kind of game that this server has, in the order of <c>Program.cs</c>.</summary>
internal sealed class GameCatalog(IEnumerable<GameDescriptor> descriptors)
{
    readonly Dictionary<string, GameDescriptor> byKind = descriptors.ToDictionary(game => game.Kind);

    public GameDescriptor[] All { get; } = [.. descriptors];

    /// <summary>The game that the lobby opens on.</summary>
    public GameDescriptor Default => All[0];

    public IEnumerable<GameDescriptor> Rated => All.Where(game => game.HasRatings);

    /// <summary>All the titles, for a sentence: "Chess, Go and Ludo".</summary>
    public Text Titles => ListOf(All.Select(game => game.Title));

    /// <summary>Finds a game by what someone has typed, or by a kind that may have been taken out of the program.</summary>
    public GameDescriptor? Find(string? kind) =>
        Array.Find(All, game => game.Kind.Equals(kind, StringComparison.OrdinalIgnoreCase));

    /// <summary>The id of an element that each game has one of on a page. The first game's is the plain name.</summary>
    public string ElementId(GameDescriptor game, string name) => game == Default ? name : $"{game.Kind}-{name}";

    public GameDescriptor Of(string kind) => byKind[kind];

    public GameDescriptor Of(Table table) => byKind[table.Kind];
}
