using System.CommandLine;
using Games.Db;

namespace Games.Infrastructure.Hosting;

/// <summary>
/// The program's commands, parsed by System.CommandLine. Any other flag is a setting, and configuration takes any name
/// in any case. So settings are taken out first, which also keeps a value such as <c>book</c> from naming a command.
/// </summary>
internal sealed class CommandLine
{
    const string Usage = "games [COMMAND ARGUMENT] [--Setting value]... See games --help.";

    const string Supported = "It works with nats-server 2.9 or later, and with PostgreSQL 15 or later.";

    readonly Command root = new("games");

    // These two print our own text, since the library's help could not list the settings.
    readonly Option<bool> help = new("--help", "-h");
    readonly Option<bool> version = new("--version");

    /// <param name="serve">What the program does when it is given no command.</param>
    public CommandLine(Func<string[], Task> serve)
    {
        root.Add(help);
        root.Add(version);
        root.SetAction(parsed =>
        {
            if (parsed.GetValue(help))
            {
                return Console.Out.WriteAsync(Help());
            }

            if (parsed.GetValue(version))
            {
                return Console.Out.WriteLineAsync($"games {Health.Version}\n{Supported}");
            }

            return serve(SettingFlags);
        });
    }

    /// <summary>The arguments that are settings. They are known by the time that a command runs.</summary>
    public string[] SettingFlags { get; private set; } = [];

    public static bool IsFlag(string argument) => argument.StartsWith("--", StringComparison.Ordinal);

    public static string Help()
    {
        using var text = new StreamReader(typeof(CommandLine).Assembly.GetManifestResourceStream("help.txt")!);
        return text.ReadToEnd();
    }

    /// <summary>A command's description, if it has one, is the usage line that a wrong call gets.</summary>
    public void Add(Command command) => root.Add(command);

    /// <summary>Gives the exit code.</summary>
    public async Task<int> Run(string[] arguments)
    {
        try
        {
            var words = arguments.Contains(help.Name) ? [help.Name] : TakeOutSettings(arguments);
            // A player's name may start with an at sign, which must not name a file of more arguments.
            var parsed = root.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                throw new StartupException($"Usage: {parsed.CommandResult.Command.Description ?? Usage}");
            }

            // The web host handles Ctrl+C and SIGTERM itself.
            var invocation = new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };
            return await parsed.InvokeAsync(invocation);
        }
        catch (Exception error) when (error is StartupException or InvalidDataException or StorageException)
        {
            await Console.Error.WriteLineAsync(error.Message.ReplaceLineEndings(" "));
            return 1;
        }
    }

    /// <summary>Sets <see cref="SettingFlags"/>, and gives the other arguments.</summary>
    List<string> TakeOutSettings(string[] arguments)
    {
        var command = root.Subcommands.FirstOrDefault(command => command.Name == arguments.FirstOrDefault()) ?? root;
        List<string> words = [];
        List<string> settings = [];
        var rest = new Queue<string>(arguments);
        // The command's name is the first of its plain words.
        var plainWordsLeft = command == root ? 0 : command.Arguments.Count + 1;
        while (rest.TryDequeue(out var argument))
        {
            var ownOption = command.Options.FirstOrDefault(option => option.Name == argument.Split('=')[0]);
            if (ownOption is not null)
            {
                words.Add(argument);
                var awaitsValue = ownOption.ValueType != typeof(bool) && argument == ownOption.Name;
                if (awaitsValue && rest.Count > 0)
                {
                    words.Add(rest.Dequeue());
                }
                continue;
            }

            var isSetting = IsFlag(argument) || (plainWordsLeft <= 0 && argument.Contains('='));
            if (!isSetting)
            {
                words.Add(argument);
                plainWordsLeft--;
                continue;
            }

            settings.Add(argument);
            if (argument.Contains('='))
            {
                continue;
            }

            if (rest.Count == 0)
            {
                throw new StartupException($"The flag {argument} needs a value.");
            }

            settings.Add(rest.Dequeue());
        }
        SettingFlags = [.. settings];
        return words;
    }
}
