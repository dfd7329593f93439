using Games.Tests.Infrastructure;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class PermissionTests
{
    // The answers to a stranger with no cookie, a spectator with a name, and a seated player who is neither host nor on
    // turn.
    // A new command fails this test until it has a row here.
    internal static readonly Dictionary<string, (int Stranger, int Spectator, int WrongPlayer)> Expected = new()
    {
        ["POST /games"] = (401, 303, 303),
        ["POST /games/{id}/join"] = (401, 409, 204),
        ["POST /games/{id}/drop"] = (401, 403, 409),
        ["POST /games/{id}/resign"] = (401, 403, 204),
        ["POST /games/{id}/abort"] = (401, 403, 204),
        ["POST /games/{id}/draw"] = (401, 403, 204),
        ["POST /games/{id}/takeback"] = (401, 403, 409),
        ["POST /games/{id}/decline"] = (401, 403, 409),
        ["POST /games/{id}/claim"] = (401, 403, 409),
        ["POST /games/match"] = (401, 303, 409),
        ["POST /analysis"] = (303, 303, 303),
        ["POST /games/{id}/rematch"] = (401, 403, 409),
        ["DELETE /games/{id}/"] = (401, 403, 409),
        ["POST /games/{id}/chat"] = (401, 204, 204),
        ["POST /snake"] = (401, 303, 303),
        ["POST /snake/match"] = (401, 303, 409),
        ["POST /snake/{id}/join"] = (401, 204, 204),
        ["POST /snake/{id}/start"] = (401, 403, 403),
        ["POST /snake/{id}/turn"] = (401, 403, 204),
        ["POST /snake/{id}/leave"] = (401, 403, 204),
        ["POST /snake/{id}/rematch"] = (401, 403, 409),
        ["DELETE /snake/{id}/"] = (401, 403, 409),
        ["POST /snake/{id}/chat"] = (401, 204, 204),
        ["POST /lobby/chat"] = (401, 204, 204),
        ["POST /me/away"] = (401, 204, 204),
        ["POST /me/seen"] = (401, 204, 204),
        ["POST /register"] = (400, 400, 400),
        ["POST /login"] = (400, 400, 400),
        ["POST /logout"] = (303, 303, 303),
        ["POST /account/password"] = (401, 401, 401),
        ["POST /account/delete"] = (401, 401, 401),
        ["POST /account/challenges"] = (401, 401, 401),
        ["POST /account/tokens/"] = (401, 401, 401),
        ["DELETE /account/tokens/{id}"] = (401, 401, 401),
        ["POST /account/recovery-code"] = (401, 401, 401),
        ["POST /account/recovery-code/saved"] = (401, 401, 401),
        ["POST /account/passkeys/challenge"] = (401, 401, 401),
        ["POST /account/passkeys/"] = (401, 401, 401),
        ["DELETE /account/passkeys/{id}"] = (401, 401, 401),
        ["POST /login/passkey/challenge"] = (200, 200, 200),
        ["POST /login/passkey/"] = (400, 400, 400),
        ["POST /recover"] = (400, 400, 400),
        ["POST /me/transfer"] = (401, 200, 200),
        ["POST /continue"] = (404, 404, 404),
        ["POST /push/subscriptions"] = (400, 400, 400),
        ["DELETE /push/subscriptions"] = (401, 400, 400),
        ["POST /language"] = (400, 400, 400),
        ["POST /enter"] = (303, 303, 303),
        ["POST /tournaments"] = (401, 303, 303),
        ["POST /tournaments/{id}/join"] = (401, 204, 204),
        ["POST /tournaments/{id}/pause"] = (401, 403, 204),
        ["POST /tournaments/{id}/start"] = (401, 403, 403),
        ["POST /tournaments/{id}/finish"] = (401, 403, 403),
        ["POST /tournaments/{id}/remove"] = (401, 403, 403),
        ["POST /tournaments/{id}/rename"] = (401, 403, 403),
        ["POST /tournaments/{id}/next"] = (401, 403, 403),
        ["POST /tournaments/{id}/restore"] = (401, 403, 403),
        ["POST /tournaments/{id}/handover"] = (401, 403, 403),
        ["POST /tournaments/{id}/correct"] = (401, 403, 403),
        ["POST /tournaments/{id}/chat"] = (401, 204, 204),
        ["DELETE /tournaments/{id}/chat/{id}"] = (401, 403, 403),
        ["POST /puzzles/{id}/drop"] = (204, 204, 204),
        ["POST /puzzles/{id}/retry"] = (204, 204, 204),
        ["POST /puzzles/{id}/hint"] = (204, 204, 204),
        ["POST /puzzles/{id}/solution"] = (204, 204, 204),
        ["POST /moderation/players/{id}/report"] = (401, 404, 404),
        ["POST /moderation/players/{id}/dismiss"] = (401, 401, 401),
        ["POST /moderation/players/{id}/delete"] = (401, 401, 401),
        ["POST /moderation/players/{id}/rename"] = (401, 401, 401),
        ["POST /moderation/players/{id}/ban"] = (401, 401, 401),
        ["POST /moderation/players/{id}/unban"] = (401, 401, 401),
    };

    [Fact]
    public async Task Each_command_is_open_only_to_those_who_may_give_it()
    {
        await using var site = await Site.Start();
        var commands = GuardTests.Commands(site, "{id}");
        Assert.Equal(Expected.Keys.Order(), commands.Select(route => $"{route.Method} {route.Path}").Order());

        foreach (var (method, route) in commands)
        {
            using var match = await Duel.Start(site);
            using var stranger = new Client(site);
            using var spectator = new Client(site, "spectator");
            await spectator.Create();
            var snake = await match.Red.Create("/snake");
            await match.Yellow.Join(snake);
            var tournament = await match.Red.Create("/tournaments?name=Club");
            await match.Yellow.Join(tournament);
            var path = route
                .Replace("/games/{id}", match.Path)
                .Replace("/tournaments/{id}", tournament)
                .Replace("/puzzles/{id}", PuzzleTests.Path)
                .Replace("/snake/{id}", snake);
            var url = $"{path}?col=3&dir=up&chatMsg=hello&name=new";
            var expected = Expected[$"{method} {route}"];
            var before = await match.Export();

            await stranger.Send(method, url).Is(expected.Stranger);
            await spectator.Send(method, url).Is(expected.Spectator);
            var after = await match.Export();
            Assert.Equal(before.Json, after.Json);

            await match.Yellow.Send(method, url).Is(expected.WrongPlayer);
        }
    }
}
