using System.CommandLine;
using System.Data;
using Games.Features.Auth;

namespace Games.Features.Hosting.Upkeep;

/// <summary>
/// The host's commands about one player. They take no lock on the data folder, so they work while the server runs.
/// </summary>
internal static class PlayerCli
{
    public static void AddPlayerCli(this CommandLine commandLine)
    {
        commandLine.AddPlayerCommand(
            "ban",
            "Shut a player out, end their games, and hide their messages and scores",
            (database, name) => SetBanned(database, name, isBanned: true)
        );
        commandLine.AddPlayerCommand(
            "unban",
            "Lift a ban. NAME is an account's, a guest's, or a player's id",
            (database, name) => SetBanned(database, name, isBanned: false)
        );
        commandLine.AddPlayerCommand(
            "reset-password",
            "Give an account a new random password, and print it",
            ResetPassword
        );
    }

    public static void AddPlayerCommand(
        this CommandLine commandLine,
        string commandName,
        string description,
        Func<Database, string, Task> run
    )
    {
        var name = new Argument<string>("NAME");
        var command = new Command(commandName, description) { name };
        command.SetAction(async parsed =>
        {
            using var database = commandLine.OpenDatabase();
            await run(database, parsed.GetRequiredValue(name));
        });
        commandLine.Add(command);
    }

    static async Task ResetPassword(Database database, string name)
    {
        using var passwords = new Passwords(Passwords.Hasher());
        using var noFeatures = new ServiceCollection().BuildServiceProvider();
        var sessions = new Sessions(database, TimeProvider.System, noFeatures);
        var accounts = new AccountStore(
            database,
            passwords,
            sessions,
            playerData: [],
            listeners: [],
            TimeProvider.System
        );
        var account = await accounts.Find(name);
        if (account is null)
        {
            throw new StartupException($"There is no account named \"{name}\".");
        }

        var password = Values.NewId(16);
        var isSet = await accounts.ResetPassword(account, password);
        if (!isSet)
        {
            throw new StartupException("The account changed just now. Try again.");
        }

        await Console.Error.WriteLineAsync($"{account.Name} is logged out everywhere. Their new password is:");
        Console.WriteLine(password);
    }

    static async Task SetBanned(Database database, string name, bool isBanned)
    {
        var candidates = await database.Read(db => FindByIdOrName(db, name));
        if (!isBanned && candidates.Exists(candidate => candidate.Banned))
        {
            candidates.RemoveAll(candidate => !candidate.Banned);
        }

        if (candidates.Count == 0)
        {
            throw new StartupException($"There is no player named \"{name}\".");
        }
        if (candidates.Count > 1)
        {
            var lines = string.Join('\n', candidates.Select(DescribeCandidate));
            throw new StartupException(
                $"Several players are named \"{name}\", so nothing was done. Give one of these ids:\n{lines}"
            );
        }

        var player = candidates[0].Player;
        await database.Write(db => db.SetBanned(player, isBanned));
        var verb = isBanned ? "Banned" : "Unbanned";
        Console.WriteLine($"{verb} the {KindOf(player)} {player.Name} ({player.Id}).");
    }

    static List<PlayerRow> FindByIdOrName(IDbConnection db, string name)
    {
        if (db.FindPerson(name) is { } person)
        {
            return [person];
        }

        var key = Names.Key(name);
        var guests = db.Guests().FindAll(guest => Names.Key(guest.Name) == key);
        var account = db.FindAccount(key);
        return account is null ? guests : [db.FindPlayerRow(account.PlayerId)!, .. guests];
    }

    static string DescribeCandidate(PlayerRow row)
    {
        var since = DateTimeOffset.FromUnixTimeMilliseconds(row.CreatedAt);
        var banned = row.Banned ? ", banned" : "";
        return $"  {row.Id}  the {KindOf(row.Player)} {row.Name}, here since {since:u}{banned}";
    }

    static string KindOf(Player player) => player.HasAccount ? "account" : "guest";
}
