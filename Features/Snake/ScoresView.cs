using Games.Snake;
using RazorSlices;

namespace Games.Features.Snake;

/// <summary>High-score tables. The lobby has all of them, and CSS shows the one that its form has chosen.</summary>
public sealed class ScoresView
{
    internal List<(Setup Setup, List<BestRow> Rows)> Tables { get; private init; } = [];

    /// <summary>The viewer, if they are in one of the tables.</summary>
    internal string? OwnId { get; private init; }

    internal IEnumerable<string> PlayerIds => Tables.SelectMany(table => table.Rows).Select(row => row.PlayerId);

    internal ScoresView SeenBy(string? playerId) => new() { Tables = Tables, OwnId = playerId };

    internal static async Task<ScoresView> Read(HighScores scores, Setup[] setups)
    {
        var view = new ScoresView();
        foreach (var setup in setups)
        {
            var rows = await scores.Top(setup);
            view.Tables.Add((setup, rows));
        }
        return view;
    }
}

internal sealed class AllScoresBroadcast(HighScores scores) : ScoresBroadcast(scores, AllSetups)
{
    static readonly Setup[] AllSetups =
    [
        .. from grid in Enum.GetValues<Grid>() from speed in Enum.GetValues<Speed>() select new Setup(grid, speed),
    ];
}

internal class ScoresBroadcast(HighScores scores, Setup[] setups)
    : ComponentBroadcast<ScoresView>(SnakeSubjects.HighScores, Subjects.PlayerNames)
{
    public override (Type, string) Key => (GetType(), string.Join(' ', setups));

    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<ScoresView> Read() => await ScoresView.Read(scores, setups);

    // Each player in a table sees their own row marked, and all others are one audience.
    protected override int AudienceOf(ScoresView view, string playerId) => view.PlayerIds.ToList().IndexOf(playerId);

    protected override RazorSlice Render(ScoresView view, int audience) =>
        HighScoreTables.Create(view.SeenBy(view.PlayerIds.ElementAtOrDefault(audience)));
}

/// <summary>Where a player's own bests stand, for those that are below the tables.</summary>
internal sealed class OwnPlacesBroadcast(string playerId, Database database)
    : ComponentBroadcast<BestsView>(Subjects.SeatsOf(playerId))
{
    protected override async ValueTask<BestsView> Read()
    {
        var bests = await database.Read(db => db.BestsOf(playerId));
        return new BestsView { Rows = bests.FindAll(best => best.Place > HighScores.TableLength) };
    }

    protected override RazorSlice Render(BestsView view, int audience) => OwnPlaces.Create(view);
}
