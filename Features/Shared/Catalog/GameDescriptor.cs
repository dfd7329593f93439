using Games.Turns;
using RazorSlices;

namespace Games.Features.Shared.Catalog;

/// <summary>What a kind of game registers once, so that no shared code has to know it by name.</summary>
/// <param name="kind">One lower-case word, which is stored with each game and must never change.</param>
public abstract class GameDescriptor(string kind)
{
    internal string Kind => kind;

    /// <summary>What players call it.</summary>
    public required Text Title { get; init; }

    /// <summary>Its routes are under this path.</summary>
    internal string RoutePrefix { get; init; } = $"/{kind}";

    /// <summary>Its rules in a few lines, for the lobby and the page that explains every game.</summary>
    internal Func<RazorSlice>? HowToPlay { get; init; }

    /// <summary>The clocks that its forms offer, such as "3+2", or "30s" for each turn. The middle one is the usual one.</summary>
    internal virtual string[] Clocks { get; init; } = [];

    /// <summary>The days for each move that its form also offers, such as "3d". Tournaments do not take them.</summary>
    internal string[] SlowClocks { get; init; } = [];

    /// <summary>The terms that only this game has.</summary>
    internal GameChoice[] Choices { get; init; } = [];

    /// <summary>It has rated games, a leaderboard, and a rating on each profile.</summary>
    internal bool HasRatings { get; init; }

    internal bool HasQuickMatch { get; init; }
    internal bool HasChallenges { get; init; }
    internal bool HasTournaments { get; init; }

    /// <summary>
    /// A real-time game stands still while none of its players is there. After a week of that, the sweep expires it.
    /// </summary>
    internal virtual bool IsRealTime => false;

    internal virtual int MinSeats => 2;

    /// <summary>A draw in fewer moves than this was not really played.</summary>
    internal virtual int MinMovesForDraw => 0;

    /// <summary>Whether it can seat more than two.</summary>
    internal bool IsForGroups => MaxSeats(UsualChoices) > 2;

    /// <summary>With more than two players and no clock, one who has gone would hold up all the others.</summary>
    internal bool NeedsClock => IsForGroups && !IsRealTime;

    internal string UsualClock => Clocks.Length == 0 ? "" : Clocks[Clocks.Length / 2];

    internal Choices UsualChoices =>
        Choices.Aggregate(new Choices(), (all, choice) => all.With(choice.Field, choice.Usual));

    internal abstract int MaxSeats(Choices choices);

    /// <summary>The form for a new game, under its tab in the lobby.</summary>
    internal abstract RazorSlice LobbyForm();

    /// <summary>What a spectator sees of one of its games, as a picture with the players' names.</summary>
    internal abstract IGamePicture Picture(IServiceProvider services);

    /// <summary>Such as ["balanced opening"]. A choice that goes without saying has no words.</summary>
    internal IEnumerable<Text> InWords(Choices choices) =>
        Choices
            .Select(choice => choice.Find(choices[choice.Field])?.InWords)
            .OfType<Text>()
            .Where(words => words.English != "");

    /// <summary>A limit for each turn must be one that the game offers. Any clock that runs down will do.</summary>
    internal bool Offers(TimeControl clock) =>
        Clocks.Length > 0 && (!clock.IsPerTurn || Clocks.Concat(SlowClocks).Contains($"{clock}"));
}

/// <summary>Shows a running game on another page, as on a projector.</summary>
internal interface IGamePicture
{
    /// <summary>The subjects on which the picture changes.</summary>
    IEnumerable<string> SubjectsOf(string gameId) => [Subjects.Game(gameId)];

    /// <summary>Gives a template for one <c>figure</c>, or null if the game cannot be read.</summary>
    Task<Func<RazorSlice>?> Read(string gameId);
}
