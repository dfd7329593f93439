using Games.Connect4;
using Games.Connect4.Live;
using Games.Connect4.Solving;
using Games.Db;
using Games.Features.Common;
using Games.Features.Players;
using Games.Infrastructure.Commands;

namespace Games.Features.Connect4;

/// <summary>The ways to a game: a link for a friend, the computer, or a quick match.</summary>
internal static class NewGames
{
    enum First { Me, Them, Random }

    public static async Task<IResult> Create(Command command, Store<Game> store, Database database, Guests guests, Random random, TimeProvider clock, Urls urls)
    {
        var (first, listed, requestId) = (command.Choice<First>("first", First.Me), command.Flag("listed"), command.Token("requestId"));
        var (terms, level) = (ReadTerms(command), command.OptionalNumber("computer", 1, Computer.Levels));
        if (terms.Rated && level is not null) command.Refuse<bool>("rated", "A game against the computer cannot be rated.");
        var host = command.Player();
        if ((command.Problem ?? NeedsAccount(terms, host)) is { } problem) return problem;

        var game = Game.Open(Values.NewId(), host, hostStarts: first == First.Random ? random.Next(2) == 0 : first == First.Me, listed, terms, clock.Now());
        if (level is not null) game = game.Join((await database.Read(db => db.FindPlayer(Opponent.IdOf(level.Value))))!, clock.Now()).Value!;
        return await guests.Keep(command, host) ?? command.GoToGame(await store.Add(game, requestId), GameKind.Connect4, urls);
    }

    public static async Task<IResult> Match(Command command, QuickMatch match, Guests guests, Urls urls)
    {
        var (terms, requestId, player) = (ReadTerms(command), command.Token("requestId"), command.Player());
        return command.Problem ?? NeedsAccount(terms, player) ?? await guests.Keep(command, player)
            ?? command.GoToGame(await match.Seek(player, terms, requestId), GameKind.Connect4, urls);
    }

    static IResult? NeedsAccount(Terms terms, Player player) => terms.Rated && player.Kind != PlayerKind.Account ? Refusal.NeedsAccount.ToProblem() : null;

    static Terms ReadTerms(Command command) => new(
        command.Given("clock")?.ToLowerInvariant() switch
        {
            null or "none" => null,
            "custom" => new TimeControl(command.Number("minutes", 1, TimeControl.MaxMinutes), command.Number("increment", 0, TimeControl.MaxIncrement)),
            var text => TimeControl.Parse(text) ?? command.Refuse<TimeControl?>("clock", "clock must be none, or 1 to 60 minutes plus 0 to 60 seconds, such as 3+2."),
        },
        command.Flag("rated"));
}
