using System.Data;
using Dapper;
using DbUp.Engine;

namespace Games.Features.Auth.Migrations;

/// <summary>Gives each account that has none the forms of its name, which SQL cannot work out.</summary>
internal sealed class _0023_name_forms : IScript
{
    public string ProvideScript(Func<IDbCommand> dbCommandFactory)
    {
        using var command = dbCommandFactory();
        var db = command.Connection!;
        const string select = """
            select a.player_id, p.name from accounts a join players p on p.id = a.player_id where a.login_key is null
            """;
        const string update = """
            update accounts set login_key = @LoginKey, look = @Look, lower_look = @LowerLook where player_id = @PlayerId
            """;

        var accounts = db.Query<(string Id, string Name)>(select, transaction: command.Transaction);
        var forms = accounts.Select(account => NameForms.Of(account.Id, account.Name)).ToList();
        db.Execute(update, forms, command.Transaction);
        return "";
    }
}
