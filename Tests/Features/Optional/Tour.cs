using Dapper;

namespace Games.Tests.Features;

/// <summary>Fills a site, so that one account has every kind of page to look at. All that people type is in Cyrillic.</summary>
internal static class Tour
{
    public const string Name = "Анна";

    public static async Task<List<string>> Prepare(Site site, Client own)
    {
        using var other = new Client(site, "Борис");
        using var guest = new Client(site, "Вера");
        await Task.WhenAll(own.Register(), other.Register());
        await site.Execute($"insert into moderators select id from players where name = '{Name}'");
        await own.Post("/account/tokens?name=ноутбук").Is(201);
        await guest.Say("/lobby", "привет");

        var finished = await own.Create("/games?rated=true&clock=3+2&listed=true");
        await other.Join(finished);
        await new Duel(own, other, finished).Play(Duel.RedWins);
        await site.Execute("update ratings set settled_until = rated_at + 1000000");
        await other.Rematch(finished);

        var slow = await own.Create("/games?clock=3d&listed=true");
        await guest.Join(slow);
        await new Duel(own, guest, slow).Play("445");
        await guest.Post($"{slow}/draw").Is(204);

        var againstComputer = await own.Create("/games?computer=1");
        await own.Drop(againstComputer, 3);

        var arena = await own.Create("/tournaments?name=Арена&clock=10+0");
        await guest.Join(arena);
        await own.Post($"{arena}/start").Is(204);
        await own.Post($"{arena}/finish").Is(204);

        var round = await own.Create("/snake");
        await guest.Join(round);
        await site.RunUntil(async () => await own.StatusOf(round) != "waiting");
        await guest.Post($"{round}/leave");

        var tournament = await own.Create("/tournaments?name=Клуб&format=knockout&listed=true");
        await other.Join(tournament);
        await guest.Join(tournament);
        await own.Post($"{tournament}/start").Is(204);
        var guestId = await site.Get<Database>()
            .Read(db => db.ExecuteScalar<string>("select id from players where name = 'Вера'"));
        await other.Post($"/moderation/players/{guestId}/report");
        var link = await guest.Post("/me/transfer");

        return
        [
            "/",
            "/?tab=snake",
            "/how-to-play",
            "/account",
            "/recover",
            "/push",
            "/me/transfer",
            new Uri((string)link.Json["url"]!).PathAndQuery,
            "/leaderboard",
            "/bots",
            "/players/Борис",
            $"/players/{Name}",
            "/challenge?name=Борис",
            "/analysis?moves=121212",
            "/puzzles/daily",
            "/moderation",
            $"/moderation/players/{guestId}",
            "/nowhere",
            "/tournaments",
            tournament,
            $"{tournament}/screen",
            await own.Create("/tournaments?name=Вечер&format=rounds"),
            arena,
            $"{arena}/screen",
            finished,
            slow,
            againstComputer,
            round,
            await own.Create("/games?clock=1d"),
            await guest.Create("/games?opening=balanced&clock=1d"),
            await own.Create("/snake?mode=solo"),
        ];
    }
}
