using Games.Db;
using Games.Features.Common;
using Games.Infrastructure.Commands;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.Players;

/// <summary>What belongs to one player, across all their games.</summary>
internal static class PlayerRoutes
{
    public static void AddPlayers(this IServiceCollection services) => services.AddSingleton<Guests>();

    public static void MapPlayers(this WebApplication app)
    {
        app.MapGet("/players/{name}", ShowProfile);
        app.MapGet("/leaderboard", async (Database database, TimeProvider clock) => LeaderboardPage.Create(await Leaders.Read(database, clock)));
        app.MapStream("/leaderboard/events", (Database database, TimeProvider clock) => new StreamResult("leaderboard", new LeadersBroadcast(database, clock)));
        app.MapStream("/me/events", (Visitor visitor, Tables tables) => new StreamResult(pageId: null, new NoticesBroadcast(visitor.Id, tables)));
        app.MapPost("/me/away", Away).WithMetadata(new BackgroundCommand());
    }

    static async Task<IResult> ShowProfile(string name, string? page, Visitor visitor, Database database, TimeProvider clock)
    {
        var (number, problem) = QueryNumber.Read("page", page, 1, Profile.LastPage, standard: 1);
        return problem ?? (await database.Read(db => Profile.Read(db, name, number, visitor.Id, clock.Now())) is { } profile
            ? ProfilePage.Create(profile)
            : new Problem(404, "There is no account of that name. Guests have no profile."));
    }

    static IResult Away(Command command, Presence presence)
    {
        var (page, seq, isOver) = (command.Token("page"), command.OptionalLong("seq", 0, long.MaxValue), command.Flag("over"));
        if (command.Problem is { } problem) return problem;
        if (command.Visitor.IsNew) return command.Answer(Refusal.NotSeated, Reply.Done());

        if (page is null) presence.RecordAway(command.Visitor.Id);
        else presence.RecordReport(command.Visitor.Id, page, seq ?? 0, isHidden: !isOver);
        return Reply.Done();
    }
}

/// <summary>The title of each of a player's games, for their hidden tabs.</summary>
internal sealed class NoticesBroadcast(string playerId, Tables tables) : ComponentBroadcast<List<Table>>(Subjects.Player(playerId))
{
    protected override async ValueTask<List<Table>> Read() => await tables.Of(playerId);

    protected override RazorSlice Render(List<Table> games, int audience) => TurnNotices.Create(new(playerId, games));
}
