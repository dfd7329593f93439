using Games.Db;
using Games.Infrastructure.Hosting;
using Games.Infrastructure.Sessions;

namespace Games.Infrastructure.Accounts;

/// <summary><c>games reset-password NAME</c>. It takes no lock on the data folder, so it works while the server runs.</summary>
internal static class ResetPassword
{
    public static async Task Run(string name, string[] flags)
    {
        var folder = new Settings(new SettingReader(Startup.CreateBuilder(flags).Configuration)).DataDir;
        if (!File.Exists(DataFolder.DatabaseIn(folder))) throw new StartupException($"There is no database in {folder} (the setting DataDir).");

        using var database = DataFolder.OpenDatabase(folder);
        using var passwords = new Passwords(Passwords.Hasher());
        var accounts = new AccountStore(database, passwords, new SessionStore(database, TimeProvider.System), TimeProvider.System);
        var account = await accounts.Find(name) ?? throw new StartupException($"There is no account named \"{name}\".");

        var password = Values.NewId(16);
        if (!await accounts.SetPassword(account, password)) throw new StartupException("The account changed just now. Try again.");
        await Console.Error.WriteLineAsync($"{account.Name} is logged out everywhere. Their new password is:");
        Console.WriteLine(password);
    }
}
