using System.Data;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Dapper;

namespace LivePages;

/// <summary>Keeps each record as one row of JSON.</summary>
internal sealed class JsonStorage<T>(string kind) : Storage<T>
    where T : class
{
    const int MaxLength = 1_000_000;

    // An enum is stored by name, so that its members can be put in another order.
    static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        IncludeFields = true,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { RefuseWhatWouldBeLost } },
        Converters = { new JsonStringEnumConverter() },
    };

    static readonly Refusal TooLarge = Refusal.NotNow(T("There is no room for more here."));

    public override T? Read(IDbConnection db, string id)
    {
        var json = db.ExecuteScalar<string>(
            "select json from records where kind = @kind and id = @id",
            new { kind, id }
        );
        return json is null
            ? null
            : JsonSerializer.Deserialize<T>(json, Json) ?? throw new JsonException("It is null.");
    }

    public override Outcome<T> Insert(IDbConnection db, string id, T record) =>
        Write(db, "insert into records (kind, id, json) values (@kind, @id, @json)", id, record);

    public override Outcome<T> Update(IDbConnection db, string id, T before, T after)
    {
        var isUnchanged = JsonSerializer.Serialize(Read(db, id), Json) == JsonSerializer.Serialize(before, Json);
        if (!isUnchanged)
        {
            return Refusal.WriteConflict;
        }

        return Write(db, "update records set json = @json where kind = @kind and id = @id", id, after);
    }

    public override string SubjectOf(string id) => $"records.{kind}.{id}";

    /// <summary>A record that names the account already keeps the guest apart, as it would otherwise have one id twice.</summary>
    public void ReplacePlayerId(IDbConnection db, string guestId, string accountId) =>
        db.Execute(
            """
            update records set json = replace(json, @guestId, @accountId)
            where kind = @kind and json like '%' || @guestId || '%' and json not like '%' || @accountId || '%'
            """,
            new
            {
                kind,
                guestId,
                accountId,
            }
        );

    /// <summary>Each <see cref="Player"/> with this id, wherever a record holds one, becomes the given one.</summary>
    public void UpdatePlayer(IDbConnection db, Player player)
    {
        var rows = db.Query<(string Id, string Json)>(
            "select id, json from records where kind = @kind and json like '%' || @Id || '%'",
            new { kind, player.Id }
        );
        foreach (var (id, before) in rows)
        {
            var record = JsonNode.Parse(before);
            UpdateIn(record, player);
            var json = record?.ToJsonString();
            db.Execute(
                "update records set json = @json where kind = @kind and id = @id",
                new
                {
                    kind,
                    id,
                    json,
                }
            );
        }
    }

    static void UpdateIn(JsonNode? node, Player player)
    {
        var isPlayer = node is JsonObject found && found.ContainsKey("markedName");
        if (isPlayer && $"{node!["id"]}" == player.Id)
        {
            node.ReplaceWith(JsonSerializer.SerializeToNode(player, Json));
            return;
        }

        IEnumerable<JsonNode?> children = node switch
        {
            JsonObject properties => properties.Select(property => property.Value),
            JsonArray items => items,
            _ => [],
        };
        children.ToList().ForEach(child => UpdateIn(child, player));
    }

    // The serializer would leave these out in silence.
    static void RefuseWhatWouldBeLost(JsonTypeInfo contract)
    {
        var type = contract.Type;
        if (contract.Kind != JsonTypeInfoKind.Object)
        {
            return;
        }

        var hidden = Array.Find(type.GetProperties(BindingFlags.Instance | BindingFlags.NonPublic), property =>
            property.CanWrite && !property.IsDefined(typeof(JsonAttribute))
        );
        if (hidden is not null)
        {
            throw new InvalidOperationException($"{type.Name}.{hidden.Name} would not be stored. Make it public.");
        }

        contract.OnSerializing += value =>
        {
            if (value.GetType() != type)
            {
                throw new InvalidOperationException(
                    $"{value.GetType().Name} would be stored as {type.Name}. Give {type.Name} a [JsonDerivedType] for it."
                );
            }
        };
    }

    // What is cached is what was read back, so whatever JSON would lose is missed at once and not after a restart.
    Outcome<T> Write(IDbConnection db, string sql, string id, T record)
    {
        var json = JsonSerializer.Serialize(record, Json);
        if (json.Length > MaxLength)
        {
            return TooLarge;
        }

        var stored = JsonSerializer.Deserialize<T>(json, Json)!;
        db.Execute(
            sql,
            new
            {
                kind,
                id,
                json,
            }
        );
        return stored;
    }
}

/// <summary>A guest who logs in stays in the records that they were in, and a deleted account leaves no name there.</summary>
internal sealed class PlayersInJson<T>(JsonStorage<T> storage, Store<T> store) : IPlayerData
    where T : class
{
    public void MoveToAccount(IDbConnection db, string guestId, string accountId)
    {
        var (name, kind) = db.QuerySingle<(string, string)>(
            "select name, kind from players where id = @accountId",
            new { accountId }
        );
        storage.ReplacePlayerId(db, guestId, accountId);
        storage.UpdatePlayer(db, new Player(accountId, name, Enum.Parse<PlayerKind>(kind, ignoreCase: true)));
    }

    public Task AfterMove(string guestId, string accountId) => store.ReloadAll();

    public void Delete(IDbConnection db, string playerId) =>
        storage.UpdatePlayer(db, new Player(playerId, "", PlayerKind.Deleted));

    public Task AfterDelete(IReadOnlyList<string> playerIds) => store.ReloadAll();
}
