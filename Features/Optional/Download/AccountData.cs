using System.Data;
using System.Globalization;
using System.Text.Json;
using Dapper;
using Games.Chat;
using Games.Features.Chat;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.Layout;
using Games.Features.Shared.Players;
using Games.Features.Shared.TurnGames;
using Games.Turns;
using Row = System.Collections.Generic.Dictionary<string, object?>;

namespace Games.Features.Optional.Download;

/// <summary>Reads what the core keeps about an account and the guests that it once was, and each feature's <see cref="KeptRows"/>.</summary>
internal sealed class AccountData(
    Database database,
    IEnumerable<KeptRows> ofFeatures,
    Store<TurnGame> turnGames,
    GameCatalog catalog,
    Conversations conversations,
    Urls urls
) : IDisposable
{
    public static readonly KeptRows[] OfCore =
    [
        new("players", "select * from players where id = @id"),
        new("sessions", "select expires_at from sessions where player_id = @id"),
        new(
            "games",
            """
            select g.id, g.kind, g.status, g.clock, g.rated, g.choices, g.created_at, g.ended_at, g.winner, g.aborted,
                s.number as seat, s.place, s.alias, s.kept_name, s.hidden
            from seats s join games g on g.id = s.game_id where s.player_id = @id order by g.created_at
            """
        ),
        new("results", "select * from tallies where player_id = @id"),
        new("ratings", "select * from ratings where player_id = @id"),
        new("ratingChanges", "select * from rating_changes where player_id = @id order by rated_at"),
        new("invitationNews", "select * from table_news where player_id = @id or from_id = @id"),
        new("messages", "select room, text, sent_at from chat_messages where author_id = @id order by sent_at"),
    ];

    // A large account takes a while, so downloads take turns and leave the other cores to the games.
    readonly SemaphoreSlim turn = new(1);

    public async Task<Dictionary<string, List<Row>>> Read(string accountId, CancellationToken aborted)
    {
        await turn.WaitAsync(aborted);
        try
        {
            var ids = await database.Read(db => db.AllIdsOf(accountId));
            var all = await database.Read(db =>
                OfCore.Concat(ofFeatures).ToDictionary(kept => kept.Name, kept => RowsOf(db, kept, ids))
            );
            foreach (var game in all["games"])
            {
                await AddRecord(game);
            }
            await AddLobbyMessages(all["messages"], ids);
            return all;
        }
        finally
        {
            turn.Release();
        }
    }

    public void Dispose() => turn.Dispose();

    static List<Row> RowsOf(IDbConnection db, KeptRows kept, List<string> playerIds)
    {
        List<Row> rows = [];
        foreach (var id in playerIds)
        {
            using var reader = db.ExecuteReader(kept.Sql, new { id });
            while (reader.Read())
            {
                var columns = Enumerable.Range(0, reader.FieldCount);
                rows.Add(
                    columns.ToDictionary(column => CamelCase(reader.GetName(column)), column => ValueOf(reader, column))
                );
            }
        }
        return rows;
    }

    static object? ValueOf(IDataReader reader, int column)
    {
        if (reader.IsDBNull(column))
        {
            return null;
        }
        if (reader.GetName(column).EndsWith("_at", StringComparison.Ordinal))
        {
            return TimeOf(reader.GetInt64(column));
        }

        // SQLite would give a number.
        return reader.GetDataTypeName(column) == "boolean" ? reader.GetBoolean(column) : reader.GetValue(column);
    }

    // A token's session lasts for ever, which is no date.
    static DateTimeOffset? TimeOf(long at) => at == long.MaxValue ? null : DateTimeOffset.FromUnixTimeMilliseconds(at);

    static string CamelCase(string column) =>
        JsonNamingPolicy.CamelCase.ConvertName(
            CultureInfo.InvariantCulture.TextInfo.ToTitleCase(column).Replace("_", "")
        );

    // A game's stored log may hold other players' secrets, so this gives only what its own export shows.
    async Task AddRecord(Row game)
    {
        var id = (string)game["id"]!;
        if (catalog.Find((string)game["kind"]!) is not { } descriptor)
        {
            return;
        }
        game["export"] = $"{urls.Game(descriptor.Kind, id)}/export";
        if (descriptor is TurnGameDescriptor turnBased)
        {
            var played = await turnGames.FindIfSound(id);
            game["moves"] = played is null ? null : turnBased.RecordOf(played);
        }
    }

    // On several nodes the lobby's messages are not in the database.
    async Task AddLobbyMessages(List<Row> messages, List<string> playerIds)
    {
        if (conversations.LobbyHistory is not JetStreamHistory lobby)
        {
            return;
        }
        var kept = await lobby.After(0, int.MaxValue);
        foreach (var message in kept.Where(message => playerIds.Contains(message.AuthorId)))
        {
            messages.Add(
                new Row
                {
                    ["room"] = Conversations.Lobby,
                    ["text"] = message.Text,
                    ["sentAt"] = TimeOf(message.SentAt),
                }
            );
        }
    }
}
