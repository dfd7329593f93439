using System.CommandLine;
using System.Data;
using Games.Db;
using Games.Infrastructure.Accounts;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Sessions;

namespace Games.Features.Upkeep;

/// <summary>
/// The host's commands about one player. They take no lock on the data folder, so they work while the server runs.
/// </summary>
internal static class PlayerCli
{
    public static void AddPlayerCli(this CommandLine commandLine)
    {
        commandLine.AddPlayerCommand("ban", (database, name) => SetBanned(database, name, isBanned: true));
        commandLine.AddPlayerCommand("unban", (database, name) => SetBanned(database, name, isBanned: false));
        commandLine.AddPlayerCommand("reset-password", ResetPassword);
    }

    public static void AddPlayerCommand(
        this CommandLine commandLine,
        string commandName,
        Func<Database, string, Task> run
    )
    {
        var name = new Argument<string>("NAME");
        var command = new Command(commandName) { name };
        command.SetAction(async parsed =>
        {
            using var database = new ExistingStorage(commandLine.SettingFlags).Open();
            await run(database, parsed.GetRequiredValue(name));
        });
        commandLine.Add(command);
    }

    static async Task ResetPassword(Database database, string name)
    {
        using var passwords = new Passwords(Passwords.Hasher());
        var sessions = new SessionStore(database, TimeProvider.System);
        var accounts = new AccountStore(database, passwords, sessions, playerData: [], TimeProvider.System);
        var account = await accounts.Find(name);
        if (account is null)
        {
            throw new StartupException($"There is no account named \"{name}\".");
        }

        var password = Values.NewId(16);
        var isSet = await accounts.SetPassword(account, password);
        if (!isSet)
        {
            throw new StartupException("The account changed just now. Try again.");
        }

        await Console.Error.WriteLineAsync($"{account.Name} is logged out everywhere. Their new password is:");
        Console.WriteLine(password);
    }

    static async Task SetBanned(Database database, string name, bool isBanned)
    {
        var (players, namesakes) = await database.Read(db => FindByName(db, name));
        if (players.Count == 0)
        {
            throw new StartupException($"There is no player named \"{name}\".");
        }

        await database.Write(db =>
        {
            foreach (var player in players)
            {
                db.SetBanned(player.Id, isBanned);
            }
        });

        var verb = isBanned ? "Banned" : "Unbanned";
        foreach (var player in players)
        {
            var kind = player.HasAccount ? "account" : player.Kind.Word();
            Console.WriteLine($"{verb} the {kind} {player.Name} ({player.Id}).");
        }

        foreach (var guest in namesakes)
        {
            Console.WriteLine($"Left alone the guest {guest.Name} ({guest.Id}). To mean them, give that id.");
        }
    }

    /// <summary>The player with this id; else the account of this name; else every guest of this name.</summary>
    static (List<Player> Meant, List<Player> Namesakes) FindByName(IDbConnection db, string name)
    {
        if (db.FindPlayer(name) is { Kind: not PlayerKind.Bot } player)
        {
            return ([player], []);
        }

        var key = Names.Key(name);
        var guests = db.Guests().FindAll(guest => Names.Key(guest.Name) == key);
        var account = db.FindAccount(key);
        return account is null ? (guests, []) : ([account.Player], guests);
    }
}
