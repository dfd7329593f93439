using System.Data;
using Dapper;
using Games.Features.Shared.Players;

namespace Games.Features.Optional.Tournaments;

/// <summary>The names that a player has in tournaments, and those that they have given to tournaments.</summary>
internal sealed class TournamentNames : IOtherNames
{
    public List<string> Of(IDbConnection db, string playerId)
    {
        const string sql = """
            select name from (
                select coalesce(e.alias, e.kept_name) as name, t.created_at
                from entrants e join tournaments t on t.id = e.tournament_id
                where e.player_id = @playerId and coalesce(e.alias, e.kept_name) is not null
                union all select name, created_at from tournaments where organiser_id = @playerId) names
            order by created_at desc limit 30
            """;
        return [.. db.Query<string>(sql, new { playerId })];
    }

    public void Clear(IDbConnection db, string playerId)
    {
        KeepNumbersOfNamesakes(db, playerId);
        db.Execute(
            """
            update entrants set alias = null, kept_name = null where player_id = @playerId;
            update seats set alias = null where player_id = @playerId and alias is not null
            """,
            new { playerId }
        );
    }

    /// <summary>Call it before a player's name changes. Otherwise "Sam (2)" would become "Sam".</summary>
    public static void KeepNumbersOfNamesakes(IDbConnection db, string playerId)
    {
        var ids = db.Query<string>("select tournament_id from entrants where player_id = @playerId", new { playerId });
        var numbered =
            from id in ids
            let entrants = db.Entrants(id)
            let names = new EntrantNames(entrants)
            from entrant in entrants
            where entrant.IsInStandings
            where entrant.PlayerId != playerId && entrant.Kind != PlayerKind.Deleted && entrant.Alias is null
            where names.Of(entrant) != entrant.PlainName
            select new { entrant.Id, Name = names.Of(entrant) };
        db.Execute("update entrants set kept_name = @Name where id = @Id", numbered.ToList());
    }
}
